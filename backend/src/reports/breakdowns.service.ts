import { Injectable } from '@nestjs/common';
import { filterSql, TalliesService } from '../citizens/index.js';
import type { Filter } from '../catalogue/index.js';
import { type Day, today } from '@kutuk/locale/calendar';
import type { Localized } from '@kutuk/locale/language';
import type { Context } from '../platform/access/context.js';
import { CacheService } from '../platform/cache/cache.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import { allOf, type Grouping, GROUPING_LABELS } from '../questions/index.js';
import { GROUPING_RULES, type GroupingRule } from './groupings.js';
import type { Group } from './report.schemas.js';

const UNKNOWN: Localized = { tr: 'Bilinmiyor', en: 'Unknown' };
const COUNT: Localized = { tr: 'Kişi Sayısı', en: 'Residents' };
const USUAL_LIMIT = 500;

interface Breakdown {
  /** A heading for each grouping, and one for the count. */
  headers: string[];
  /** Each group's labels and its count. */
  rows: (string | number)[][];
  groups: Group[];
  /** Residents and groups in all, also where `limit` has cut the rows. */
  total: number;
  rowCount: number;
}

interface CountedRow {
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
export class BreakdownsService {
  constructor(
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly tallies: TalliesService,
  ) {}

  /** The filter's residents counted by one or two groupings, worded in the context's language. Not audited. */
  async count(
    ctx: Context,
    filter: Filter,
    groupBy: readonly Grouping[],
    limit = USUAL_LIMIT,
  ): Promise<Breakdown> {
    const { language } = ctx;
    const rules = groupBy.map((grouping) => GROUPING_RULES[grouping]);
    const on = today();
    const query = (): Promise<CountedRow[]> => {
      const sql = new SqlParameters();
      const where = `tenant_id = ${sql.add(ctx.tenantId)} AND ${filterSql(filter, sql, ctx.tenantId, on)}`;
      return this.database.query(
        ctx,
        `${breakdownSql(rules, where, sql, on)} LIMIT ${sql.add(limit)}`,
        sql.values,
      );
    };
    const key = [await this.tallies.version(ctx), on, filter, groupBy, limit];
    const counted = await (limit > USUAL_LIMIT
      ? query()
      : this.cache.remember(ctx, { name: 'breakdown', key, ttlSeconds: 600 }, query));

    const groups = counted.map(({ keys, count }) => ({
      labels: keys.map((one, index) =>
        one === null ? UNKNOWN[language] : rules[index]!.label(one, language),
      ),
      count,
      filter: allOf(
        keys.map((one, index) => (one === null ? rules[index]!.unknown : rules[index]!.filter(one))),
      ),
    }));
    return {
      headers: [...groupBy.map((grouping) => GROUPING_LABELS[grouping][language]), COUNT[language]],
      rows: groups.map(({ labels, count }) => [...labels, count]),
      groups,
      total: counted[0]?.total ?? 0,
      rowCount: counted[0]?.rowCount ?? 0,
    };
  }
}
