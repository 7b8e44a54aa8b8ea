import { addDays, type Day, isDay, partsOf, REGISTER_TIME_ZONE } from '@kutuk/locale/calendar';
import type { Language } from '@kutuk/locale/language';
import { startOfDaySql } from '../../platform/database/sql-parameters.js';
import { between } from '../conditions.js';
import { daysOfMonth } from '../period.js';
import { byValue, type Field, type FieldName, type Grouping } from './field.js';
import { ORDERED_OPERATORS, signOf } from './number-fields.js';

const MONTH_FORMAT = { month: 'long', year: 'numeric', timeZone: 'UTC' } as const;

export function wordDay(day: Day, language: Language): string {
  return day
    .split('-')
    .reverse()
    .join(language === 'tr' ? '.' : '/');
}

/** A group is named by its first year. */
export function byYears(field: string, day: string, years: 1 | 10): Grouping {
  const padded = (year: number): string => String(Math.max(year, 1)).padStart(4, '0');
  return byValue(field, {
    type: 'number',
    kind: 'scale',
    keySql: () => `date_part('year', ${day})::int / ${years} * ${years}`,
    label: (key) => (years === 1 ? String(key) : `${key}–${Number(key) + years - 1}`),
    filter: (key) =>
      between(field, `${padded(Number(key))}-01-01`, `${padded(Number(key) + years - 1)}-12-31`),
  });
}

/** A group is named `YYYY-MM`. */
export function byMonths(field: string, day: string): Grouping {
  return byValue(field, {
    type: 'text',
    kind: 'scale',
    keySql: () => `date_trunc('month', ${day}::timestamp)`,
    groupsSql: (key) => `SELECT to_char(${key}, 'YYYY-MM')`,
    label: (key, language) => new Date(`${key}-01`).toLocaleDateString(language, MONTH_FORMAT),
    filter: (key) => {
      const [year, month] = partsOf(`${key}-01`);
      // The calendar has no month after December 9999 from which to count back.
      return between(field, `${key}-01`, month === 12 ? `${key}-31` : daysOfMonth(year, month).high);
    },
  });
}

/** `day` is SQL of type `date`. */
export function dateField(name: FieldName, day: string): Field {
  const valueSql = (): string => day;
  const groupings = {
    day: byValue(name.key, {
      type: 'date',
      kind: 'scale',
      keySql: valueSql,
      label: (key, language) => wordDay(String(key), language),
    }),
    month: byMonths(name.key, day),
    year: byYears(name.key, day, 1),
  };
  return {
    ...name,
    type: 'date',
    operators: ORDERED_OPERATORS,
    accepts: isDay,
    matchSql: (operator, value, { sql }) => `${day} ${signOf(operator)} ${sql.add(value)}::date`,
    presenceSql: valueSql,
    valueSql,
    identitySql: valueSql,
    sort: { type: 'number', sql: () => `(${day} - DATE '1970-01-01')` },
    grouping: ({ band, unit = 'day' }) => (band === undefined ? groupings[unit] : undefined),
  };
}

export const dayOfSql = (moment: string): string => `(${moment} AT TIME ZONE '${REGISTER_TIME_ZONE}')::date`;

/** A moment, seen as its day. Filters move the bounds to moments, which spares converting every record's. */
export function momentField(name: FieldName, column: string): Field {
  return {
    ...dateField(name, dayOfSql(column)),
    matchSql: (operator, value, { sql }) => {
      const from = (day: Day): string => `${column} >= ${startOfDaySql(sql.add(day))}`;
      const before = (day: Day): string => `${column} < ${startOfDaySql(sql.add(day))}`;
      const next = addDays(value, 1);
      if (operator === 'is') return `${from(value)} AND ${before(next)}`;
      if (operator === 'atLeast' || operator === 'over') return from(operator === 'over' ? next : value);
      return before(operator === 'under' ? value : next);
    },
    sort: { type: 'number', sql: () => `extract(epoch FROM ${column})` },
  };
}
