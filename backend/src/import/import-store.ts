import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { Audit } from '../audit/audit.js';
import type { Context } from '../platform/access/context.js';
import { Keyring } from '../platform/crypto/keyring.js';
import { Database } from '../platform/database/database.js';
import type { Transaction } from '../platform/database/transaction.js';
import { found } from '../platform/http/problem.js';
import { IMPORT_FAILED } from './import-events.js';
import type { ImportRef } from './import-jobs.js';
import { type ImportError, type ImportStatus, OPEN_STATUSES } from './import-types.js';
import { ImportRow } from './import.entity.js';
import type { Preview } from './preview/preview.js';
import { Uploads } from './upload/uploads.js';

/** An import as a job expects to find it. Anything else means that the job is stale. */
export interface Expected extends ImportRef {
  status: ImportStatus;
}

const where = ({ importId, revision, status }: Expected): Pick<ImportRow, 'id' | 'revision' | 'status'> => ({
  id: importId,
  revision,
  status,
});

/** Reads an import's row, and moves it from one status to the next. */
@Injectable()
export class ImportStore {
  constructor(
    private readonly audit: Audit,
    private readonly database: Database,
    private readonly keyring: Keyring,
    private readonly uploads: Uploads,
  ) {}

  async get(tx: Transaction, id: string): Promise<ImportRow> {
    return found(await tx.repository(ImportRow).findOneBy({ id }));
  }

  async lock(tx: Transaction, id: string): Promise<ImportRow> {
    return found(
      await tx.repository(ImportRow).findOne({ where: { id }, lock: { mode: 'pessimistic_write' } }),
    );
  }

  find(ctx: Context, expected: Expected): Promise<ImportRow | null> {
    return this.database.transaction(ctx, (tx) => tx.repository(ImportRow).findOneBy(where(expected)));
  }

  /** Changes the import if it is still as expected, and says whether it was. */
  change(ctx: Context, expected: Expected, columns: Partial<ImportRow>): Promise<boolean> {
    return this.database.transaction(
      ctx,
      async (tx) => (await tx.repository(ImportRow).update(where(expected), columns)).affected === 1,
    );
  }

  /** Ends those of the imports that are open, and removes their files. Returns the ids of those. */
  async close(tx: Transaction, ids: readonly string[], columns: Partial<ImportRow>): Promise<string[]> {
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
    await tx.repository(ImportRow).update({ id: In(open) }, { ...ended, ...columns });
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

  async previewOf(ctx: Context, { previewSealed }: ImportRow): Promise<Preview | null> {
    return previewSealed && (JSON.parse((await this.keyring.cipher(ctx)).openText(previewSealed)) as Preview);
  }

  async columnsOf(ctx: Context, preview: Preview): Promise<Partial<ImportRow>> {
    const { mapping, notices } = preview.analysis;
    return {
      mapping,
      notices,
      previewSealed: (await this.keyring.cipher(ctx)).seal(JSON.stringify(preview)),
    };
  }
}
