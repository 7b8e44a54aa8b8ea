import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Injectable } from '@nestjs/common';
import pg from 'pg';
import { ZipFile } from 'yazl';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Problem } from '../../platform/http/problem.js';
import { ownTenant } from '../../platform/tenancy/tenant.entity.js';
import { VERSION } from '../../platform/version.js';
import { TENANT_EXPORTED } from '../privacy-events.js';

/** Secrets, work in progress, and what can be worked out from the rest. */
const LEFT_OUT_TABLES = [
  'tenant_keys',
  'sessions',
  'account_links',
  'sandbox_tokens',
  'jobs',
  'register_tallies',
  'flagged_records',
  'flagging_rules',
  'unjudged_changes',
  'audit_unchained',
  'audit_links',
  'audit_heads',
];
const LEFT_OUT_COLUMN = /^tenant_id$|^name_key$|_sort$|_hash(es)?$|^totp_last_step$/;
const SEALED_NUMBER = 'national_id_sealed';

interface TableColumns {
  name: string;
  columns: string[];
}

/** Read from the catalogue, so that a feature's new table is exported without anyone remembering to add it. */
function tenantTables(tx: Transaction): Promise<TableColumns[]> {
  return tx.query<TableColumns>(
    `SELECT c.relname AS name,
       array_agg(a.attname::text ORDER BY a.attnum) FILTER (WHERE a.atttypid <> 'bytea'::regtype OR a.attname = $2) AS columns
     FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
     WHERE c.relkind = 'r' AND c.relnamespace = 'public'::regnamespace AND c.relname <> ALL($1)
       AND has_table_privilege(c.oid, 'SELECT')
     GROUP BY c.relname HAVING bool_or(a.attname = 'tenant_id') ORDER BY c.relname`,
    [LEFT_OUT_TABLES, SEALED_NUMBER],
  );
}

function exportable(row: Record<string, unknown>, cipher: TenantCipher): object {
  const { [SEALED_NUMBER]: sealed, snapshot, ...rest } = row;
  return {
    ...Object.fromEntries(Object.entries(rest).filter(([column]) => !LEFT_OUT_COLUMN.test(column))),
    // PostgreSQL writes bytes into JSON as \x and hexadecimal digits.
    ...(typeof sealed === 'string' && { national_id: cipher.openText(Buffer.from(sealed.slice(2), 'hex')) }),
    ...(snapshot !== undefined && {
      snapshot: snapshot && exportable(snapshot as Record<string, unknown>, cipher),
    }),
  };
}

async function* jsonLines(
  tx: Transaction,
  { name, columns }: TableColumns,
  cipher: TenantCipher,
): AsyncGenerator<string> {
  const table = pg.escapeIdentifier(name);
  await tx.query(
    `DECLARE ${table} NO SCROLL CURSOR FOR
     SELECT to_json(t) AS row FROM (SELECT ${columns.map(pg.escapeIdentifier).join(', ')} FROM ${table}) t`,
  );
  for (;;) {
    const batch = await tx.query<{ row: Record<string, unknown> }>(`FETCH 500 FROM ${table}`);
    if (batch.length === 0) return;
    yield batch.map(({ row }) => `${JSON.stringify(exportable(row, cipher))}\n`).join('');
  }
}

/** All of a municipality's data at one moment, as a ZIP with a file of JSON lines for each table. */
@Injectable()
export class TenantExportService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
  ) {}

  async write(ctx: Context, purpose: string, destination: Writable): Promise<void> {
    // Committed first, so that breaking the download off leaves the event all the same.
    await this.audit.record(ctx, TENANT_EXPORTED, { details: { purpose } });
    await this.database.transaction(ctx, (tx) => this.writeSnapshot(tx, destination), 'REPEATABLE READ');
  }

  private async writeSnapshot(tx: Transaction, destination: Writable): Promise<void> {
    // The snapshot holds a connection for as long as the download takes, so a tenant gets one at a time.
    const locked = await tx.query('SELECT WHERE pg_try_advisory_xact_lock(hashtextextended($1, 0))', [
      `${tx.tenantId}:export`,
    ]);
    if (locked.length === 0) {
      throw new Problem(409, 'busy', {
        tr: 'Süren dışa aktarmanın bitmesini bekleyin.',
        en: 'Wait for the running export to end.',
      });
    }
    const cipher = await this.keyring.cipher(tx);
    const zip = new ZipFile();
    const archive = zip.outputStream as Readable;
    const manifest = { format: 1, version: VERSION, exportedAt: new Date(), tenant: await ownTenant(tx) };
    zip.addBuffer(Buffer.from(JSON.stringify(manifest, null, 2)), 'manifest.json');
    for (const table of await tenantTables(tx)) {
      zip.addReadStreamLazy(`${table.name}.jsonl`, (provide) => {
        const lines = Readable.from(jsonLines(tx, table, cipher), { objectMode: false });
        provide(
          null,
          lines.on('error', (error) => archive.destroy(error)),
        );
      });
    }
    zip.end();
    await pipeline(archive, destination);
  }
}
