import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { AuditService } from '../audit/index.js';
import type { Context } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { found } from '../platform/http/problem.js';
import { IMPORT_FAILED } from './import-events.js';
import type { ImportRef } from './import-jobs.js';
import { type ImportError, type ImportStatus, OPEN_STATUSES } from './import-types.js';
import { ImportEntity } from './import.entity.js';
import type { Preview } from './preview/preview.js';
import { UploadsService } from './upload/uploads.service.js';

/** An import as a job expects to find it. Anything else means that the job is stale. */
export interface Expected extends ImportRef {
  status: ImportStatus;
}

const where = ({
  importId,
  revision,
  status,
}: Expected): Pick<ImportEntity, 'id' | 'revision' | 'status'> => ({
  id: importId,
  revision,
  status,
});

/** Reads an import's row, and moves it from one status to the next. */
@Injectable()
export class ImportsRepository {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly uploads: UploadsService,
  ) {}

  async get(tx: Transaction, id: string): Promise<ImportEntity> {
    return found(await tx.repository(ImportEntity).findOneBy({ id }));
  }

  async lock(tx: Transaction, id: string): Promise<ImportEntity> {
    return found(
      await tx.repository(ImportEntity).findOne({ where: { id }, lock: { mode: 'pessimistic_write' } }),
    );
  }

  find(ctx: Context, expected: Expected): Promise<ImportEntity | null> {
    return this.database.transaction(ctx, (tx) => tx.repository(ImportEntity).findOneBy(where(expected)));
  }

  /** Changes the import if it is still as expected, and says whether it was. */
  change(ctx: Context, expected: Expected, columns: Partial<ImportEntity>): Promise<boolean> {
    return this.database.transaction(
      ctx,
      async (tx) => (await tx.repository(ImportEntity).update(where(expected), columns)).affected === 1,
    );
  }

  /** Ends those of the imports that are open, and removes their files. Returns the ids of those. */
  async close(tx: Transaction, ids: readonly string[], columns: Partial<ImportEntity>): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      'SELECT id FROM imports WHERE id = ANY($1) AND status = ANY($2) ORDER BY id FOR UPDATE',
      [ids, OPEN_STATUSES],
    );
    const open = rows.map(({ id }) => id);
    const ended = {
      previewSealed: null,
      forecast: null,
      progress: null,
      error: null,
      finishedAt: new Date(),
    };
    await tx.repository(ImportEntity).update({ id: In(open) }, { ...ended, ...columns });
    await this.uploads.remove(tx, open);
    return open;
  }

  fail(ctx: Context, expected: Expected, { code, text }: ImportError): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      if (!(await this.change(tx, expected, { progress: null }))) return;
      await this.close(tx, [expected.importId], { status: 'failed', error: { code, text } });
      await this.audit.record(tx, IMPORT_FAILED, { facts: { importId: expected.importId, code } });
    });
  }

  async previewOf(ctx: Context, { previewSealed }: ImportEntity): Promise<Preview | null> {
    return previewSealed && (JSON.parse((await this.keyring.cipher(ctx)).openText(previewSealed)) as Preview);
  }

  async columnsOf(ctx: Context, preview: Preview): Promise<Partial<ImportEntity>> {
    const { mapping, notices } = preview.analysis;
    return {
      mapping,
      notices,
      previewSealed: (await this.keyring.cipher(ctx)).seal(JSON.stringify(preview)),
    };
  }
}
