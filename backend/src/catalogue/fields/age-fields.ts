import { addDays, addYears } from '@kutuk/locale/calendar';
import { between } from '../conditions.js';
import type { Filter } from '../filter.js';
import type { Field, FieldName, Grouping, Sql } from './field.js';
import { numberField } from './number-fields.js';

const BAND_YEARS = 5;
const OLDEST_BAND = 90;
const BANDS = OLDEST_BAND / BAND_YEARS;

/** A birth date in the future gives no age either. */
const NO_AGE: Filter = { not: { field: 'age', operator: 'atLeast', value: 0 } };

const ageSql: Sql = ({ sql, on }) => {
  const day = `${sql.add(on)}::date`;
  return `CASE WHEN birth_date <= ${day} THEN date_part('year', age(${day}::timestamp, birth_date::timestamp))::int END`;
};

/** Filters compare the birth date with the days on which the age changes, and so compute no record's age. */
export function ageField(name: FieldName): Field {
  const field = numberField(name, ageSql, { isWhole: true });
  const accepts = (value: string): boolean => /^\d{1,3}$/.test(value);
  return {
    ...field,
    accepts,
    presenceSql: () => 'birth_date',
    matchSql: (operator, value, { sql, on }) => {
      const age = Number(value);
      const from = (years: number): string => `birth_date <= ${sql.add(addYears(on, -years))}`;
      const under = (years: number): string => `birth_date > ${sql.add(addYears(on, -years))} AND ${from(0)}`;
      if (operator === 'is') return `${from(age)} AND ${under(age + 1)}`;
      if (operator === 'atLeast' || operator === 'over') return from(operator === 'over' ? age + 1 : age);
      return under(operator === 'under' ? age : age + 1);
    },
    grouping: (options) => {
      const grouping = accepts(String(options.band ?? 1)) ? field.grouping!(options) : undefined;
      return grouping && { ...grouping, unknown: NO_AGE };
    },
  };
}

/** The bands are cut at the same days as the filter's `age`, so a group's link shows exactly its residents. */
export const BY_AGE_GROUP: Grouping = {
  type: 'number',
  kind: 'scale',
  keySql: ({ sql, on }) => {
    const cuts = Array.from({ length: BANDS + 1 }, (_, band) =>
      addDays(addYears(on, band * BAND_YEARS - OLDEST_BAND), 1),
    );
    return `(${BANDS} - nullif(width_bucket(birth_date, ${sql.add(cuts)}::date[]), ${BANDS + 1})) * ${BAND_YEARS}`;
  },
  label: (key) => (key === OLDEST_BAND ? `${key}+` : `${key}–${Number(key) + BAND_YEARS - 1}`),
  filter: (key) =>
    key === OLDEST_BAND
      ? { field: 'age', operator: 'atLeast', value: OLDEST_BAND }
      : between('age', Number(key), Number(key) + BAND_YEARS - 1),
  unknown: NO_AGE,
};
