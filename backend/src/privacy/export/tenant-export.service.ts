import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Injectable } from '@nestjs/common';
import { ZipFile } from 'yazl';
import { AuditService } from '../../audit/index.js';
import { DERIVED_COLUMNS } from '../../catalogue/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Problem } from '../../platform/http/problem.js';
import { ownTenant } from '../../platform/tenancy/tenant.entity.js';
import { VERSION } from '../../platform/version.js';
import { TENANT_EXPORTED } from '../privacy.events.js';
import { PROBLEMS } from '../privacy.messages.js';
import { SEALED_NUMBER, TenantExportRepository } from './tenant-export.repository.js';

const INTERNAL_COLUMNS = new Set([
  'tenant_id',
  'totp_last_step',
  ...DERIVED_COLUMNS.map(({ column }) => column),
]);

const isLeftOut = (column: string): boolean => INTERNAL_COLUMNS.has(column) || /_hash(es)?$/.test(column);

function exportable(row: Record<string, unknown>, cipher: TenantCipher): object {
  const { [SEALED_NUMBER]: sealed, snapshot, ...rest } = row;
  return {
    ...Object.fromEntries(Object.entries(rest).filter(([column]) => !isLeftOut(column))),
    // PostgreSQL writes bytes into JSON as \x and hexadecimal digits.
    ...(typeof sealed === 'string' && { national_id: cipher.openText(Buffer.from(sealed.slice(2), 'hex')) }),
    ...(snapshot !== undefined && {
      snapshot: snapshot && exportable(snapshot as Record<string, unknown>, cipher),
    }),
  };
}

async function* jsonLines(
  batches: AsyncIterable<Record<string, unknown>[]>,
  cipher: TenantCipher,
): AsyncGenerator<string> {
  for await (const batch of batches)
    yield batch.map((row) => `${JSON.stringify(exportable(row, cipher))}\n`).join('');
}

/** All of a municipality's data at one moment, as a ZIP with a file of JSON lines for each table. */
@Injectable()
export class TenantExportService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly tables: TenantExportRepository,
  ) {}

  async write(ctx: Context, purpose: string, destination: Writable): Promise<void> {
    // The audit event is committed first, so that it stays even if the download is cancelled.
    await this.audit.record(ctx, TENANT_EXPORTED, { details: { purpose } });
    await this.database.transaction(ctx, (tx) => this.writeSnapshot(tx, destination), 'REPEATABLE READ');
    // The download ends only once the lock is free, or an export that follows at once could be refused.
    destination.end();
  }

  private async writeSnapshot(tx: Transaction, destination: Writable): Promise<void> {
    // The snapshot holds a connection for as long as the download takes, so a tenant gets one at a time.
    if (!(await this.tables.tryLock(tx))) throw new Problem(409, 'busy', PROBLEMS.exportRunning);
    const cipher = await this.keyring.cipher(tx);
    const zip = new ZipFile();
    const archive = zip.outputStream as Readable;
    const manifest = { format: 1, version: VERSION, exportedAt: new Date(), tenant: await ownTenant(tx) };
    zip.addBuffer(Buffer.from(JSON.stringify(manifest, null, 2)), 'manifest.json');
    for (const table of await this.tables.tenantTables(tx)) {
      zip.addReadStreamLazy(`${table.name}.jsonl`, (provide) => {
        const lines = Readable.from(jsonLines(this.tables.batchesOf(tx, table), cipher), {
          objectMode: false,
        });
        provide(
          null,
          lines.on('error', (error) => archive.destroy(error)),
        );
      });
    }
    zip.end();
    await pipeline(archive, destination, { end: false });
  }
}
