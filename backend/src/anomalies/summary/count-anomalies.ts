import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { AnomalyType } from '../rules/anomaly-types.js';
import { anomalyBitsSql, bitOf, dismissalHoldsSql, typesIn, UNREADABLE_CELLS_SQL } from '../rules/rules.js';
import { flagRecords } from './flag-records.js';
import { noCounts, type Group } from './summarise.js';

/** Groups the register's records by their anomalies, dismissed or not. */
export async function groupRecords(tx: Transaction, registerSize: number): Promise<Group[]> {
  await flagRecords(tx, registerSize);
  const groups = await tx.query<Group>(
    'SELECT bits, count(*) AS records, sum(unreadable_cells) AS "unreadableCells" FROM flagged_records GROUP BY bits',
  );
  const sound = groups.reduce((rest, { records }) => rest - records, registerSize);
  return [...groups, { bits: 0, records: Math.max(sound, 0), unreadableCells: 0 }];
}

/**
 * What the dismissals change in those groups, and how many hold for each type.
 * They are few, so they are read anew each time.
 */
export async function weighDismissals(
  tx: Transaction,
): Promise<{ moves: Group[]; dismissed: Record<AnomalyType, number> }> {
  const sql = new SqlParameters();
  const rows = await tx.query<Group & { types: AnomalyType[] }>(
    `SELECT bits, types, count(*) AS records, sum(cells) AS "unreadableCells" FROM (
       SELECT ${anomalyBitsSql(sql)} AS bits, ${UNREADABLE_CELLS_SQL} AS cells,
         ARRAY(SELECT d.type FROM anomaly_dismissals d WHERE ${dismissalHoldsSql()} ORDER BY d.type) AS types
       FROM live_citizens c WHERE c.id = ANY(ARRAY(SELECT citizen_id FROM anomaly_dismissals))
     ) dismissed GROUP BY bits, types`,
    sql.values,
  );
  const dismissed = noCounts();
  const moves = rows.flatMap(({ bits, types, records, unreadableCells }) => {
    const holding = typesIn(bits).filter((type) => types.includes(type));
    for (const type of holding) dismissed[type] += records;
    return [
      { bits, records: -records, unreadableCells: -unreadableCells },
      { bits: holding.reduce((open, type) => open - bitOf(type), bits), records, unreadableCells },
    ];
  });
  return { moves, dismissed };
}
