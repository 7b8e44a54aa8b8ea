import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { seesSensitive } from '../../platform/access/limit.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { ANOMALY_TYPES } from '../rules/anomaly-types.js';
import { anomalyBitsSql, bitOf, HIDDEN_KEYS_SQL, UNREADABLE_CELLS_SQL } from '../rules/rules-sql.js';
import type { Group } from './summarise.js';

const OWN_ROW_TYPES = ANOMALY_TYPES.filter((type) => type !== 'shared_national_id');
/** Once this share of the register has changed, one scan is quicker than a lookup for each record. */
const SCAN_FROM_SHARE = 0.2;

// In this file, `OFFSET 0` stops the planner from turning a lookup into a scan when it misjudges the register's size.

/** Selects rows for `flagged_records`. `records` must include every record that shares a number with one of them. */
function flaggedSql(records: string, sql: SqlParameters): string {
  return `
    SELECT id, bits + CASE WHEN first_holder IS NULL THEN 0 ELSE ${bitOf('shared_national_id')} END, cells, first_holder
    FROM (
      SELECT id, bits, cells,
        CASE WHEN hash IS NOT NULL AND count(*) OVER holders > 1 THEN first_value(id) OVER holders END AS first_holder
      FROM (
        SELECT c.id, c.national_id_hash AS hash, ${anomalyBitsSql(sql, OWN_ROW_TYPES)} AS bits, ${UNREADABLE_CELLS_SQL} AS cells
        FROM ${records} c OFFSET 0
      ) alone
      WINDOW holders AS (PARTITION BY hash ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)
    ) together WHERE bits <> 0 OR first_holder IS NOT NULL`;
}

/** The stored flags count the cells of withheld fields too, so records with unreadable cells are read again. */
const WITHOUT_WITHHELD_CELLS = `(
  SELECT CASE WHEN cells = 0 THEN bits & ~${bitOf('unreadable_value')} ELSE bits END AS bits, cells AS unreadable_cells
  FROM flagged_records f, LATERAL (
    SELECT CASE WHEN f.unreadable_cells = 0 THEN 0
      ELSE (SELECT ${UNREADABLE_CELLS_SQL} FROM live_citizens c WHERE c.id = f.citizen_id) END AS cells OFFSET 0
  ) seen) flagged`;

const INSERT = 'INSERT INTO flagged_records (citizen_id, bits, unreadable_cells, first_holder)';

/** A digest that changes when the rules do, and every day, because some rules depend on age. */
export function rulesDigest(): string {
  const sql = new SqlParameters();
  const rules = anomalyBitsSql(sql);
  return createHash('sha256')
    .update(JSON.stringify([rules, sql.values]))
    .digest('base64url');
}

/** `flagged_records` stores each record's anomalies, so that only changed records need checking again. */
@Injectable()
export class FlaggedRecordsRepository {
  /** Groups the register's records by their anomalies, whether or not those are dismissed. */
  async group(tx: Transaction, registerSize: number): Promise<Group[]> {
    const flagged = seesSensitive(tx) ? 'flagged_records' : WITHOUT_WITHHELD_CELLS;
    const groups = await tx.query<Group>(
      `SELECT bits, count(*) AS records, sum(unreadable_cells) AS "unreadableCells" FROM ${flagged} GROUP BY bits`,
    );
    const unflagged = groups.reduce((rest, { records }) => rest - records, registerSize);
    return [...groups, { bits: 0, records: Math.max(unflagged, 0), unreadableCells: 0 }];
  }

  /** Brings `flagged_records` up to date with the changes that triggers have logged. */
  async refresh(tx: Transaction, registerSize: number): Promise<void> {
    await tx.lock('flagged-records');
    // Retiring a field changes the rule for unreadable cells.
    const areRulesNew = await tx.execute(
      `INSERT INTO flagging_rules AS r (digest) VALUES ($1 || array_to_string(${HIDDEN_KEYS_SQL}, ' '))
       ON CONFLICT (tenant_id) DO UPDATE SET digest = excluded.digest WHERE r.digest <> excluded.digest`,
      [rulesDigest()],
    );
    const { changed } = await tx.queryOne<{ changed: number }>(
      'SELECT coalesce(sum(records), 0) AS changed FROM unjudged_changes',
    );
    if (areRulesNew || changed > registerSize * SCAN_FROM_SHARE) await this.checkAll(tx);
    else if (changed > 0) await this.checkChanged(tx);
  }

  private async checkAll(tx: Transaction): Promise<void> {
    // The pending changes are deleted first, so that a change made during the scan stays pending.
    await tx.query('DELETE FROM unjudged_changes; DELETE FROM flagged_records');
    const sql = new SqlParameters();
    await tx.query(`${INSERT} ${flaggedSql('live_citizens', sql)}`, sql.values);
  }

  /** Checks the changed records and those that share or shared their numbers, in one statement and so one snapshot. */
  private async checkChanged(tx: Transaction): Promise<void> {
    const sql = new SqlParameters();
    await tx.query(
      `WITH notes AS (
         DELETE FROM unjudged_changes RETURNING citizen_ids
       ), changed AS (
         SELECT DISTINCT unnest(citizen_ids) AS id FROM notes
       ), former_groups AS (
         SELECT DISTINCT (SELECT first_holder FROM flagged_records WHERE citizen_id = changed.id) AS holder FROM changed
       ), stale AS (
         TABLE changed UNION
         SELECT f.* FROM former_groups, LATERAL (SELECT citizen_id FROM flagged_records WHERE first_holder = holder OFFSET 0) f
       ), live AS (
         SELECT c.* FROM stale, LATERAL (SELECT * FROM live_citizens WHERE id = stale.id OFFSET 0) c
       ), records AS (
         SELECT * FROM live WHERE national_id_hash IS NULL UNION ALL
         SELECT c.* FROM (SELECT DISTINCT national_id_hash AS hash FROM live) numbers,
           LATERAL (SELECT * FROM live_citizens WHERE national_id_hash = hash OFFSET 0) c
       ), flagged AS (
         ${INSERT} ${flaggedSql('records', sql)}
         ON CONFLICT (tenant_id, citizen_id) DO UPDATE SET
           (bits, unreadable_cells, first_holder) = (excluded.bits, excluded.unreadable_cells, excluded.first_holder)
         RETURNING citizen_id
       )
       DELETE FROM flagged_records WHERE citizen_id = ANY(ARRAY(TABLE stale EXCEPT TABLE flagged))`,
      sql.values,
    );
  }
}
