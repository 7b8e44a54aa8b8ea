import { Injectable } from '@nestjs/common';
import type { Day } from '@kutuk/locale/calendar';
import type { Filter } from '../catalogue/index.js';
import { tenantFilterSql } from '../citizens/index.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { GroupingRule } from './groupings.js';

export interface CountedRow {
  keys: (string | null)[];
  count: number;
  total: number;
  rowCount: number;
}

/** Counts by the stored values first, so that only the distinct ones need folding. */
function breakdownSql(rules: GroupingRule[], where: string, sql: SqlParameters, on: Day): string {
  const each = (part: (key: string, rule: GroupingRule) => string): string =>
    rules.map((rule, index) => part(`key${index}`, rule)).join(', ');
  const merged = (key: string, { kind }: GroupingRule): string => (kind === 'text' ? `fold(${key})` : key);
  const commonestSpelling = (key: string, rule: GroupingRule): string =>
    `first_value(${key}::text) OVER (PARTITION BY ${merged(key, rule)} ORDER BY n DESC, ${key})`;
  const order = (key: string, { kind }: GroupingRule): string =>
    kind === 'text' ? `${key} IS NULL, sum(sum(n)) OVER (PARTITION BY ${key}) DESC, ${key}` : key;
  return `
    WITH stored AS (
      SELECT ${each((key, rule) => `${rule.keySql(sql, on)} AS ${key}`)}, count(*) AS n
      FROM live_citizens WHERE ${where} GROUP BY ${each((key) => key)}
    ), spelled AS (
      SELECT ${each((key, rule) => `${merged(key, rule)} AS ${key}, ${commonestSpelling(key, rule)} AS ${key}_text`)}, n
      FROM stored
    )
    SELECT ARRAY[${each((key) => `min(${key}_text)`)}] AS keys, sum(n)::bigint AS count,
      (sum(sum(n)) OVER ())::bigint AS total, count(*) OVER () AS "rowCount"
    FROM spelled GROUP BY ${each((key) => key)} ORDER BY ${each(order)}`;
}

@Injectable()
export class BreakdownsRepository {
  count(
    tx: Transaction,
    filter: Filter,
    rules: GroupingRule[],
    on: Day,
    limit: number,
  ): Promise<CountedRow[]> {
    const sql = new SqlParameters();
    const where = tenantFilterSql(filter, sql, tx.tenantId, on);
    return tx.query(`${breakdownSql(rules, where, sql, on)} LIMIT ${sql.add(limit)}`, sql.values);
  }
}
