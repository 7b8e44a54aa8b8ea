import type { Language } from '@kutuk/locale/language';
import { type Catalogue, describeFilter, type Field, type SqlScope } from '../catalogue/index.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import type { Measure, MeasureFunction, ResultColumn } from './query.js';
import {
  COUNT_HEADING,
  HOUSEHOLDS_HEADING,
  MEASURE_WORDS,
  MESSAGES,
  SHARE_HEADING,
} from './query.messages.js';

/** Declares an aggregate for the first pass over the records, and returns the name of its column. */
export type FirstPass = (aggregate: 'count' | 'sum' | 'min' | 'max') => string;

interface MeasureRule {
  /** The field's SQL that is measured, if the field suits the measure. */
  readonly input: (field: Field) => Field['valueSql'];
  /** The measure over the first pass's rows, whose `n` is their number of residents. */
  readonly sql: (part: FirstPass) => string;
  /** It cannot be put together from partial results, so the first pass must keep each record's value. */
  readonly needsEveryValue?: boolean;
}

const number: MeasureRule['input'] = ({ type, valueSql }) => (type === 'number' ? valueSql : undefined);
const ordered: MeasureRule['input'] = (field) => (field.type === 'date' ? field.valueSql : number(field));

const RULES: Record<MeasureFunction, MeasureRule> = {
  count: { input: (field) => field.presenceSql, sql: (part) => `coalesce(sum(${part('count')}), 0)` },
  share: { input: () => undefined, sql: (part) => `100.0 * sum(${part('count')}) / nullif(sum(n), 0)` },
  sum: { input: number, sql: (part) => `sum(${part('sum')})` },
  mean: { input: number, sql: (part) => `sum(${part('sum')})::numeric / nullif(sum(${part('count')}), 0)` },
  min: { input: ordered, sql: (part) => `min(${part('min')})` },
  max: { input: ordered, sql: (part) => `max(${part('max')})` },
  distinct: {
    input: (field) => field.identitySql,
    sql: (part) => `count(DISTINCT ${part('min')})`,
    needsEveryValue: true,
  },
  median: {
    input: number,
    // The cast to `numeric` drops the error of averaging two binary fractions.
    sql: (part) => `(percentile_cont(0.5) WITHIN GROUP (ORDER BY ${part('min')}))::numeric`,
    needsEveryValue: true,
  },
};

export interface PlannedMeasure extends Omit<MeasureRule, 'input'> {
  readonly column: ResultColumn;
  /** What each record contributes. It is null for one that does not count. */
  readonly inputSql: (scope: SqlScope) => string;
}

function headingOf(fn: MeasureFunction, field: Field | undefined, language: Language): string {
  if (fn === 'share') return SHARE_HEADING[language];
  if (fn === 'distinct' && field?.key === 'householdId') return HOUSEHOLDS_HEADING[language];
  return field ? `${field.label[language]} (${MEASURE_WORDS[fn][language]})` : COUNT_HEADING[language];
}

/** Checks a measure against the catalogue. */
export function planMeasure(
  catalogue: Catalogue,
  { fn, field: key, filter }: Measure,
  path: string,
  language: Language,
): PlannedMeasure {
  const { input, ...rule } = RULES[fn];
  if (fn === 'share' && (!filter || key !== undefined)) throw invalidField(path, MESSAGES.shareNeedsFilter);
  if (key === undefined && fn !== 'count' && fn !== 'share')
    throw invalidField(`${path}.field`, MESSAGES.needsField(fn));
  if (filter) catalogue.check(filter, `${path}.filter`);
  const field = key === undefined ? undefined : catalogue.require(key, `${path}.field`);
  const valueSql = field ? input(field) : (): string => '1';
  if (!valueSql) throw invalidField(`${path}.field`, MESSAGES.unsuitedMeasure(fn, field!.label));

  const heading = headingOf(fn, field, language);
  return {
    ...rule,
    column: {
      key: key === undefined ? fn : `${fn}(${key})`,
      header: filter ? `${heading} – ${describeFilter(filter, language, catalogue)}` : heading,
      type: input === ordered ? field!.type : 'number',
    },
    inputSql: (scope) =>
      filter
        ? `CASE WHEN ${catalogue.filterSql(filter, scope)} THEN ${valueSql(scope)} END`
        : valueSql(scope),
  };
}
