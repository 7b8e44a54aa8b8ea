import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import type { Context } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { ImportEntity } from './entities/import.entity.js';
import type { ImportError } from './import-types.js';
import { FILE_EVENTS } from './import.events.js';
import { type Expected, ImportsRepository } from './imports.repository.js';
import type { Preview } from './preview/preview.js';

/** Lets a job read and change its import unless the job is stale, and encrypts the import's preview. */
@Injectable()
export class ImportStateService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly store: ImportsRepository,
  ) {}

  find(ctx: Context, expected: Expected): Promise<ImportEntity | null> {
    return this.database.transaction(ctx, (tx) => this.store.findExpected(tx, expected));
  }

  /** Changes the import if it is still as expected, and says whether it was. */
  change(ctx: Context, expected: Expected, columns: Partial<ImportEntity>): Promise<boolean> {
    return this.database.transaction(ctx, (tx) => this.store.updateExpected(tx, expected, columns));
  }

  fail(ctx: Context, expected: Expected, { code, text }: ImportError): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      if (!(await this.change(tx, expected, { progress: null }))) return;
      const { key, failed } = FILE_EVENTS[(await this.find(tx, expected))!.purpose];
      await this.store.close(tx, [expected.importId], { status: 'failed', error: { code, text } });
      await this.audit.record(tx, failed, { facts: { [key]: expected.importId, code } });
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
