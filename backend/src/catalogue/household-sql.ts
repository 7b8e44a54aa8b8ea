// These fragments stand in statements over `live_citizens`, whatever its alias. Their subqueries rename the columns
// that they return, so a bare column name outside them is the outer record's.
import type { SqlScope } from './fields/field.js';

const sizesSql = ({ sql, tenantId }: SqlScope): string =>
  `SELECT household_id AS household, count(*) FILTER (WHERE status = 'active')::int AS active_members
   FROM household_members WHERE tenant_id = ${sql.add(tenantId)} GROUP BY household_id`;

/** The number of active members in the record's household, or null if that is unknown. */
export function householdSizeSql(scope: SqlScope): string {
  if (!scope.joins)
    return `(SELECT active_members FROM (${sizesSql(scope)}) sizes WHERE household = household_id)`;
  if (!scope.joins.has('sizes'))
    scope.joins.set('sizes', `LEFT JOIN (${sizesSql(scope)}) sizes ON sizes.household = household_id`);
  return 'sizes.active_members';
}

/** Counting every household once is faster than counting for each record, unless the records are few. */
export function hasHouseholdSizeSql(comparison: string, scope: SqlScope): string {
  if (scope.isNarrow || scope.joins) return `${householdSizeSql(scope)} ${comparison}`;
  return `EXISTS (SELECT FROM (${sizesSql(scope)}) sizes WHERE household = household_id AND active_members ${comparison})`;
}

/** The order of a household's members: the active ones first, and among them the oldest. */
export const MEMBER_ORDER = `status <> 'active', coalesce(birth_date, 'infinity'), id`;

/**
 * Holds for the one record that stands for its household among those that pass `condition`, and for every record
 * with no known household. The caller applies `condition` to the record itself.
 */
export function firstOfHouseholdSql(condition: string): string {
  return `NOT EXISTS (
    SELECT FROM (
      SELECT household_id, ${MEMBER_ORDER} FROM live_citizens WHERE household_id IS NOT NULL AND ${condition}
    ) members (household, has_left, born, member)
    WHERE household = household_id AND (has_left, born, member) < (${MEMBER_ORDER}))`;
}
