import type pg from 'pg';
import type { Transaction } from '../../platform/database/transaction.js';
import {
  derivedJson,
  derivedRowsSql,
  IS_UNDERIVED,
  SET_DERIVED,
  type SourceRow,
  SOURCES,
} from './derived-columns-sql.js';

const BATCH_SIZE = 5000;

const WRITE = `UPDATE citizens c SET ${SET_DERIVED} FROM ${derivedRowsSql('$3')}
  WHERE c.tenant_id = $1 AND c.id = ANY($2) AND c.id = derived.id`;

const READ = `SELECT ${SOURCES} FROM citizens WHERE tenant_id = $1 AND id > $2 AND ${IS_UNDERIVED}
  ORDER BY id LIMIT ${BATCH_SIZE} FOR NO KEY UPDATE`;

const BEFORE_ANY_ID = '00000000-0000-0000-0000-000000000000';

/**
 * Derives the columns of the tenant's records that lack them, with no new version. A statement that changes
 * records in bulk sets their `derivation` to null and then calls this, as does an undo that restores old versions.
 */
export async function deriveMissingColumns(tx: Transaction): Promise<void> {
  for (let after = BEFORE_ANY_ID; ;) {
    const rows = await tx.query<SourceRow>(READ, [tx.tenantId, after]);
    if (rows.length === 0) return;
    await tx.query(WRITE, [tx.tenantId, rows.map(({ id }) => id), derivedJson(rows)]);
    after = rows.at(-1)!.id;
  }
}

/** The statements of the backfill. They run as the owner, outside Nest, and see every tenant. */
export class BackfillRepository {
  constructor(private readonly owner: pg.Client) {}

  async countByTenant(): Promise<{ tenantId: string; records: number }[]> {
    const { rows } = await this.owner.query<{ tenantId: string; records: number }>(
      `SELECT tenant_id AS "tenantId", count(*)::int AS records FROM citizens WHERE ${IS_UNDERIVED} GROUP BY 1`,
    );
    return rows;
  }

  /**
   * Commits the next batch, and returns its ids. No value changes, so the triggers that keep tallies and note
   * changes are off. That is part of the transaction, so an interruption cannot leave them off.
   */
  async deriveBatch(tenantId: string, after = BEFORE_ANY_ID): Promise<string[]> {
    // The planner has no statistics on new columns, and would sort all that is left for each batch.
    await this.owner.query(`BEGIN; SET LOCAL statement_timeout = 0; SET LOCAL enable_sort = off;
      ALTER TABLE citizens DISABLE TRIGGER USER`);
    const { rows } = await this.owner.query<SourceRow>(READ, [tenantId, after]);
    const ids = rows.map(({ id }) => id);
    await this.owner.query(WRITE, [tenantId, ids, derivedJson(rows)]);
    await this.owner.query('ALTER TABLE citizens ENABLE TRIGGER USER; COMMIT');
    return ids;
  }

  async vacuum(options: { analyse: boolean }): Promise<void> {
    await this.owner.query(`VACUUM (ANALYZE ${options.analyse}) citizens`);
  }
}
