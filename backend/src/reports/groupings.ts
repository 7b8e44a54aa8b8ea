import { type CitizenField, FIELDS, type Filter, type FilterField, isOneOf, VALUE_LABELS } from '../catalogue/index.js';
import { addDays, addYears, type Day, REGISTER_TIME_ZONE } from '@kutuk/locale/calendar';
import type { Language } from '@kutuk/locale/language';
import type { SqlParameters } from '../platform/database/sql-parameters.js';
import { type Grouping } from '../questions/index.js';

export interface GroupingRule {
  /** The group's key, from the columns of `live_citizens`. */
  readonly keySql: (sql: SqlParameters, on: Day) => string;
  /** Text comes largest group first, with spellings that fold alike as one group; a scale keeps its order. */
  readonly kind: 'text' | 'scale';
  readonly label: (key: string, language: Language) => string;
  /** The group's residents, and those whose key is unknown. */
  readonly filter: (key: string) => Filter;
  readonly unknown: Filter;
}

const BAND_YEARS = 5;
const OLDEST_BAND = 90;
const BANDS = OLDEST_BAND / BAND_YEARS;

const missing = (field: FilterField): Filter => ({ field, operator: 'missing' });

function between(field: FilterField, low: number | Day, high: number | Day): Filter {
  return {
    all: [
      { field, operator: 'atLeast', value: low },
      { field, operator: 'atMost', value: high },
    ],
  };
}

function byText(field: CitizenField): GroupingRule {
  return {
    keySql: () => FIELDS[field].column,
    kind: 'text',
    label: (key) => key,
    filter: (key) => isOneOf(field, [key]),
    unknown: missing(field),
  };
}

function byChoice(field: 'gender' | 'status'): GroupingRule {
  return { ...byText(field), kind: 'scale', label: (key, language) => VALUE_LABELS[key as 'male'][language] };
}

function byBirthYears(years: 1 | 10): GroupingRule {
  const padded = (year: number): string => String(Math.max(year, 1)).padStart(4, '0');
  return {
    keySql: () => `date_part('year', birth_date)::int / ${years} * ${years}`,
    kind: 'scale',
    label: (key) => (years === 1 ? key : `${key}–${Number(key) + years - 1}`),
    filter: (key) =>
      between('birthDate', `${padded(Number(key))}-01-01`, `${padded(Number(key) + years - 1)}-12-31`),
    unknown: missing('birthDate'),
  };
}

/** The bands are cut at the same days as the filter's `age`, so a group's link shows exactly its residents. */
const BY_AGE: GroupingRule = {
  keySql: (sql, on) => {
    const cuts = Array.from({ length: BANDS + 1 }, (_, band) =>
      addDays(addYears(on, band * BAND_YEARS - OLDEST_BAND), 1),
    );
    return `(${BANDS} - nullif(width_bucket(birth_date, ${sql.add(cuts)}::date[]), ${BANDS + 1})) * ${BAND_YEARS}`;
  },
  kind: 'scale',
  label: (key) => (Number(key) === OLDEST_BAND ? `${key}+` : `${key}–${Number(key) + BAND_YEARS - 1}`),
  filter: (key) =>
    Number(key) === OLDEST_BAND
      ? { field: 'age', operator: 'atLeast', value: OLDEST_BAND }
      : between('age', Number(key), Number(key) + BAND_YEARS - 1),
  // A birth date in the future gives no age either.
  unknown: { not: { field: 'age', operator: 'atLeast', value: 0 } },
};

const MONTH_FORMAT = { month: 'long', year: 'numeric', timeZone: 'UTC' } as const;

const BY_MONTH_ADDED: GroupingRule = {
  keySql: () => `date_trunc('month', created_at AT TIME ZONE '${REGISTER_TIME_ZONE}')::date`,
  kind: 'scale',
  label: (firstDay, language) => new Date(firstDay).toLocaleDateString(language, MONTH_FORMAT),
  filter: (firstDay) => between('createdAt', firstDay, addDays(`${addDays(firstDay, 31).slice(0, 8)}01`, -1)),
  unknown: missing('createdAt'),
};

export const GROUPING_RULES: Readonly<Record<Grouping, GroupingRule>> = {
  gender: byChoice('gender'),
  status: byChoice('status'),
  ageGroup: BY_AGE,
  birthYear: byBirthYears(1),
  birthDecade: byBirthYears(10),
  createdMonth: BY_MONTH_ADDED,
  province: byText('province'),
  district: byText('district'),
  neighbourhood: byText('neighbourhood'),
  birthPlace: byText('birthPlace'),
  occupation: byText('occupation'),
  givenName: byText('givenName'),
  familyName: byText('familyName'),
};
