import type { Language } from '@kutuk/locale/language';
import type { Operator } from '../filter.js';
import { byValue, type Field, type FieldName, type Grouping, PRESENCE, type Sql } from './field.js';

export const ORDERED_OPERATORS = ['is', 'atLeast', 'atMost', 'over', 'under', ...PRESENCE] as const;

const SIGNS: Partial<Record<Operator, string>> = { atLeast: '>=', atMost: '<=', over: '>', under: '<' };

/** The comparison that one of the `ORDERED_OPERATORS` stands for. */
export const signOf = (operator: Operator): string => SIGNS[operator] ?? '=';

const isNumber = (text: string): boolean =>
  /^-?\d+(\.\d+)?(e[+-]?\d{1,3})?$/.test(text) && Number.isFinite(Number(text));

/** Years and ages have no thousands separator, so numbers get one only from five digits on. */
export function wordNumber(value: number, language: Language): string {
  return value.toLocaleString(language, {
    maximumFractionDigits: 10,
    useGrouping: Math.abs(value) >= 10_000,
  });
}

/** A band is named by its lower bound, and holds everything under the next one. */
export function byBands(field: string, value: Sql, band: number, isWhole: boolean): Grouping {
  // Rounding removes the error of binary fractions, as in 0.1 + 0.2.
  const next = (low: number): number => Number((low + band).toPrecision(15));
  return {
    type: 'number',
    kind: 'scale',
    keySql: (scope) => {
      const width = `${scope.sql.add(band)}::numeric`;
      return `floor(${value(scope)} / ${width}) * ${width}`;
    },
    label: (key, language) => {
      const [low, high] = [Number(key), next(Number(key))];
      const end = isWhole ? wordNumber(high - 1, language) : `<${wordNumber(high, language)}`;
      return `${wordNumber(low, language)}–${end}`;
    },
    filter: (key) => ({
      all: [
        { field, operator: 'atLeast', value: Number(key) },
        { field, operator: 'under', value: next(Number(key)) },
      ],
    }),
    unknown: { field, operator: 'missing' },
  };
}

/** `valueSql` is of type `numeric` or, for whole numbers, `integer`. */
export function numberField(name: FieldName, valueSql: Sql, { isWhole = false } = {}): Field {
  const eachValue = byValue(name.key, {
    type: 'number',
    kind: 'scale',
    keySql: valueSql,
    label: (key, language) => wordNumber(Number(key), language),
  });
  return {
    ...name,
    type: 'number',
    operators: ORDERED_OPERATORS,
    accepts: isNumber,
    matchSql: (operator, value, scope) =>
      `${valueSql(scope)} ${signOf(operator)} ${scope.sql.add(value)}::numeric`,
    presenceSql: valueSql,
    valueSql,
    present: Number,
    identitySql: valueSql,
    sort: { type: 'number', sql: valueSql },
    grouping: ({ band, unit }) => {
      if (unit !== undefined || (isWhole && !Number.isInteger(band ?? 1))) return undefined;
      return band === undefined ? eachValue : byBands(name.key, valueSql, band, isWhole);
    },
  };
}
