import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { ANOMALY_TYPES, type AnomalyType } from '../rules/anomaly-types.js';
import { anomalyBitsSql, bitOf, dismissalHoldsSql, typesIn } from '../rules/rules.js';
import { noCounts, type Group } from './summarise.js';

const UNREADABLE_CELLS = `coalesce(jsonb_array_length(jsonb_path_query_array(c.unreadable, '$.*')), 0)`;
const OWN_ROW_TYPES = ANOMALY_TYPES.filter((type) => type !== 'shared_national_id');

/** Groups every live record by its anomalies, dismissed or not, in one scan. */
export async function scanRegister(tx: Transaction): Promise<Group[]> {
  // Right after an import the planner may still believe the register empty, and would loop over it for each row.
  await tx.query('SET LOCAL enable_nestloop = off');
  const sql = new SqlParameters();
  const tenant = sql.add(tx.tenantId);
  const groups = await tx.query<Group>(
    `SELECT ${anomalyBitsSql(sql, OWN_ROW_TYPES)}
         + CASE WHEN shared.national_id_hash IS NULL THEN 0 ELSE ${bitOf('shared_national_id')} END AS bits,
       count(*) AS records, sum(${UNREADABLE_CELLS}) AS "unreadableCells"
     FROM live_citizens c
     LEFT JOIN (
       SELECT national_id_hash FROM live_citizens WHERE tenant_id = ${tenant} AND national_id_hash IS NOT NULL
       GROUP BY national_id_hash HAVING count(*) > 1
     ) shared ON shared.national_id_hash = c.national_id_hash
     WHERE c.tenant_id = ${tenant} GROUP BY 1`,
    sql.values,
  );
  await tx.query('SET LOCAL enable_nestloop TO DEFAULT');
  return groups;
}

/**
 * What the dismissals change in a scan's groups, and how many hold for each type.
 * They are few, so they are read anew each time, and dismissing never costs a scan.
 */
export async function weighDismissals(
  tx: Transaction,
): Promise<{ moves: Group[]; dismissed: Record<AnomalyType, number> }> {
  const sql = new SqlParameters();
  const rows = await tx.query<Group & { types: AnomalyType[] }>(
    `SELECT bits, types, count(*) AS records, sum(cells) AS "unreadableCells" FROM (
       SELECT ${anomalyBitsSql(sql)} AS bits, ${UNREADABLE_CELLS} AS cells,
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
