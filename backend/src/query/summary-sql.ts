// A summary reads the records once, into `stored`: partial results for each combination of stored values. Whatever
// is slow, such as folding spellings or unpacking several choices, then works on those few rows. The groups and
// each kind of total are computed from them separately, so a resident with two choices counts once in a total.
import { signOf, type SqlScope } from '../catalogue/index.js';
import type { SqlParameters } from '../platform/database/sql-parameters.js';
import type { SummaryPlan } from './summary-plan.js';

/** A cross table has the totals of this many rows and columns, besides those of the groups that it shows. */
const MAX_TOTALS = 1000;

const list = (parts: readonly string[]): string => parts.join(', ');
const groupByFirst = (columns: number): string =>
  columns === 0 ? '' : `GROUP BY ${list(Array.from({ length: columns }, (_, index) => String(index + 1)))}`;

class SummarySql {
  private readonly scope: SqlScope;
  private readonly joins = new Map<string, string>();
  private readonly keepsEveryRecord: boolean;
  private readonly partials: string[] = [];
  private readonly measures: string[];

  constructor(
    private readonly plan: SummaryPlan,
    private readonly sql: SqlParameters,
  ) {
    this.scope = { ...plan.catalogue.scope(sql), joins: this.joins };
    this.keepsEveryRecord = plan.measures.some(({ needsEveryValue }) => needsEveryValue);
    this.measures = plan.measures.map((measure) => {
      const input = measure.inputSql(this.scope);
      return measure.sql((aggregate) => this.addPartial(aggregate, input));
    });
  }

  statement(limit: number): string {
    const all = this.plan.groupings.map((_, index) => index);
    const totals = all.length === 2 ? all.map((index) => this.asJson(this.totalsBy(index), [index])) : [];
    return `WITH stored AS MATERIALIZED (${this.stored()}), spelled AS (${this.spelled()}),
        cells AS MATERIALIZED (${this.kept(this.groups(all))}),
        page AS MATERIALIZED (SELECT * FROM cells ${this.orderBy(all)} LIMIT ${this.sql.add(limit)})
      SELECT ${this.asJson('TABLE page', all)} AS groups, (SELECT count(*) FROM cells) AS "rowCount",
        ${this.asJson(this.groups([]), [])} -> 0 AS overall, json_build_array(${list(totals)}) AS totals`;
  }

  private addPartial(aggregate: string, input: string): string {
    const name = `part${this.partials.length}`;
    const ofOneRecord = aggregate === 'count' ? `(${input} IS NOT NULL)::int` : input;
    this.partials.push(`${this.keepsEveryRecord ? ofOneRecord : `${aggregate}(${input})`} AS ${name}`);
    return name;
  }

  private stored(): string {
    const { catalogue, groupings } = this.plan;
    const keys = groupings.flatMap(({ keySql, sharedKeySql }, index) => [
      `${keySql(this.scope)} AS stored${index}`,
      ...(sharedKeySql ? [`${sharedKeySql(this.scope)} AS shared${index}`] : []),
    ]);
    return `SELECT ${list([...keys, `${this.keepsEveryRecord ? '1' : 'count(*)'} AS n`, ...this.partials])}
      FROM live_citizens ${[...this.joins.values()].join(' ')} WHERE ${catalogue.residentsSql(this.plan, this.sql)}
      ${this.keepsEveryRecord ? '' : groupByFirst(keys.length)}`;
  }

  /** Adds the commonest of the spellings that fold alike, for each grouping by typed names. */
  private spelled(): string {
    return this.plan.groupings.reduce((rows, { kind, sharedKeySql }, index) => {
      if (kind !== 'typedNames') return rows;
      const [key, uses] = [`stored${index}`, `uses${index}`];
      const shared = sharedKeySql ? `shared${index}` : `fold(${key})`;
      return `SELECT *, first_value(${key}) OVER (PARTITION BY ${shared} ORDER BY ${uses} DESC, ${key}) AS spelling${index}
        FROM (SELECT *, sum(n) OVER (PARTITION BY ${key}) AS ${uses} FROM (${rows}) earlier) counted`;
    }, 'TABLE stored');
  }

  /** The measures for each combination of the groupings with these indexes. */
  private groups(indexes: readonly number[]): string {
    const joins = indexes.map((index) => {
      const { kind, groupsSql } = this.plan.groupings[index]!;
      const key = `${kind === 'typedNames' ? 'spelling' : 'stored'}${index}`;
      return `LEFT JOIN LATERAL (${groupsSql?.(key, this.scope) ?? `SELECT ${key}`}) group${index} (key${index}) ON true`;
    });
    const columns = [
      ...indexes.map((index) => `key${index}`),
      'coalesce(sum(n), 0) AS residents',
      ...this.measures.map((measure, index) => `${measure} AS measure${index}`),
    ];
    return `SELECT ${list(columns)} FROM spelled ${joins.join(' ')} ${groupByFirst(indexes.length)}`;
  }

  private kept(groups: string): string {
    const bounds = this.plan.having.map(
      ({ measure, operator, value }) =>
        `measure${measure} ${signOf(operator)} ${this.sql.add(value)}::numeric`,
    );
    return bounds.length === 0
      ? groups
      : `SELECT * FROM (${groups}) every_group WHERE ${bounds.join(' AND ')}`;
  }

  private totalsBy(index: number): string {
    const key = `key${index}`;
    return `SELECT * FROM (
        SELECT *, row_number() OVER () AS place
        FROM (SELECT * FROM (${this.groups([index])}) totals ${this.orderBy([index])}) sorted
      ) numbered WHERE place <= ${MAX_TOTALS} OR ${key} IS NULL OR ${key} IN (SELECT ${key} FROM page)`;
  }

  /** The order that was asked for, and then each grouping's usual one. */
  private orderBy(indexes: readonly number[]): string {
    const { groupings, order } = this.plan;
    const isScale = (index: number): boolean => groupings[index]!.kind === 'scale';
    const key = (index: number): string => {
      const sorted = groupings[index]!.sortSql?.(`key${index}`, this.scope) ?? `key${index}`;
      return isScale(index) ? sorted : `${sorted} COLLATE turkish`;
    };
    const size = (index: number): string =>
      indexes.length === 1 ? 'residents' : `sum(residents) OVER (PARTITION BY key${index})`;
    const asked = order
      .filter(({ of, index }) => of === 'measure' || indexes.includes(index))
      .map(({ of, index, descending }) => {
        return `${of === 'measure' ? `measure${index}` : key(index)} ${descending ? 'DESC' : 'ASC'} NULLS LAST`;
      });
    const usual = indexes.flatMap((index) => [
      ...(isScale(index) ? [] : [`key${index} IS NULL`, `${size(index)} DESC`]),
      key(index),
    ]);
    return indexes.length === 0 ? '' : `ORDER BY ${list([...asked, ...usual])}`;
  }

  /** The rows as a JSON array of `GroupRow`. */
  private asJson(rows: string, indexes: readonly number[]): string {
    const keys = list(indexes.map((index) => `key${index}`));
    const measures = list(this.measures.map((_, index) => `measure${index}`));
    return `(SELECT coalesce(json_agg(json_build_object(
        'keys', json_build_array(${keys}), 'count', residents, 'measures', json_build_array(${measures}))), '[]')
      FROM (${rows}) shown)`;
  }
}

/** Selects one row, a `SummaryRows`, with at most `limit` groups. */
export function summarySql(plan: SummaryPlan, limit: number, sql: SqlParameters): string {
  return new SummarySql(plan, sql).statement(limit);
}
