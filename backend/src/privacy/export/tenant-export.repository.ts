import { Injectable } from '@nestjs/common';
import pg from 'pg';
import type { Transaction } from '../../platform/database/transaction.js';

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
export const SEALED_NUMBER = 'national_id_sealed';

export interface TableColumns {
  name: string;
  columns: string[];
}

@Injectable()
export class TenantExportRepository {
  /** Returns false if another export of the tenant is running. */
  async tryLock(tx: Transaction): Promise<boolean> {
    const sql = 'SELECT WHERE pg_try_advisory_xact_lock(hashtextextended($1, 0))';
    return (await tx.query(sql, [`${tx.tenantId}:export`])).length > 0;
  }

  /** Reads PostgreSQL's catalogue, so that a feature's new table is exported without being listed here. */
  tenantTables(tx: Transaction): Promise<TableColumns[]> {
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

  async *batchesOf(
    tx: Transaction,
    { name, columns }: TableColumns,
  ): AsyncGenerator<Record<string, unknown>[]> {
    const table = pg.escapeIdentifier(name);
    await tx.query(
      `DECLARE ${table} NO SCROLL CURSOR FOR
       SELECT to_json(t) AS row FROM (SELECT ${columns.map(pg.escapeIdentifier).join(', ')} FROM ${table}) t`,
    );
    for (;;) {
      const batch = await tx.query<{ row: Record<string, unknown> }>(`FETCH 500 FROM ${table}`);
      if (batch.length === 0) return;
      yield batch.map(({ row }) => row);
    }
  }
}
