import { addYears, today } from '@kutuk/locale/calendar';
import { GARBLED_PATTERN } from '@kutuk/locale/garbled-text';
import { PROVINCES } from '@kutuk/locale/places';
import { type CitizenField, FIELDS } from '../../catalogue/index.js';
import type { CitizenEntity } from '../../citizens/index.js';
import type { SqlParameters } from '../../platform/database/sql-parameters.js';
import { ANOMALY_TYPES, type AnomalyType } from './anomaly-types.js';

interface Rule {
  /** The fields that the rule looks at. A dismissal lasts until one of them changes. */
  readonly fields: readonly CitizenField[];
  /** A condition on the record `c`. Null counts as false. */
  readonly sql: (sql: SqlParameters) => string;
  /** The fields to correct in a record, where those are not all of `fields`. */
  readonly atFault?: (row: CitizenEntity) => CitizenField[];
}

const NAME_FIELDS = ['givenName', 'familyName', 'motherName', 'fatherName'] as const;

/** Digits, symbols and pictures; the letters of every script and a name's own punctuation are fine. */
const ODD_CHARACTERS = `[!-&*+/-@\\[-\`{-~\x80-\xbf×÷\u2020-\u2bff\ufffd\u{1f000}-\u{1faff}]|${GARBLED_PATTERN}`;
const ODD_NAME = new RegExp(ODD_CHARACTERS, 'u');

/** Phones are stored in E.164 where they parse, so this pattern only has to recognise that form. */
const PHONE = String.raw`^\+(90[2-58][0-9]{9}|([1-8][0-9]|9[1-9])[0-9]{5,13})$`;
const EMAIL = String.raw`^[A-Za-z0-9_%+'-]+(\.[A-Za-z0-9_%+'-]+)*@([^ @.,;:/]+\.)+[A-Za-z]{2,}$`;

const PROVINCE_NAMES = PROVINCES.map(({ name }) => name);
const DISTRICT_NAMES = [...new Set(PROVINCES.flatMap(({ districts }) => districts))];
const PLACES = PROVINCES.flatMap(({ name, districts }) => districts.map((district) => `${name}/${district}`));

const columnOf = (field: CitizenField): string =>
  `c.${field === 'nationalId' ? 'national_id_hash' : FIELDS[field].column}`;

// Large regular expressions are slow in PostgreSQL, so these cheap tests rule out the usual values first.
const BEYOND_TURKISH = '[^a-zA-Z çğıöşüÇĞİÖŞÜ]';
const IS_MOBILE_SQL = `starts_with(c.phone, '+905') AND octet_length(c.phone) = 13 AND rtrim(c.phone, '0123456789') = '+'`;
const NAMES_SQL = `concat_ws(' ', ${NAME_FIELDS.map(columnOf).join(', ')})`;

/** A field that is empty because its cell was unreadable counts as unreadable, and not also as missing. */
export const isMissingSql = (field: CitizenField): string =>
  `${columnOf(field)} IS NULL AND (c.unreadable IS NULL OR NOT c.unreadable ? '${field}')`;

const olderThan = (years: number, sql: SqlParameters): string =>
  `c.birth_date <= ${sql.add(addYears(today(), -years - 1))}`;

const isImplausible = (sql: SqlParameters): string =>
  `(c.birth_date < '1900-01-01' OR (${olderThan(120, sql)} AND c.status <> 'deceased'))`;

export const HIDDEN_KEYS_SQL =
  'ARRAY(SELECT key FROM own_fields WHERE retired_at IS NOT NULL OR sensitive AND withholds_sensitive() ORDER BY key)';
/** The cell of a retired or withheld field is kept, but it cannot be seen or corrected, so it is no anomaly. */
const UNREADABLE_SQL = `(c.unreadable - ${HIDDEN_KEYS_SQL})`;

const missing = (field: CitizenField): Rule => ({ fields: [field], sql: () => isMissingSql(field) });

const RULES: Readonly<Record<AnomalyType, Rule>> = {
  shared_national_id: {
    fields: ['nationalId'],
    sql: () =>
      `EXISTS (SELECT FROM live_citizens o WHERE o.national_id_hash = c.national_id_hash AND o.id <> c.id)`,
  },
  invalid_national_id: { fields: ['nationalId'], sql: () => 'NOT c.national_id_valid' },
  future_birth_date: { fields: ['birthDate'], sql: (sql) => `c.birth_date > ${sql.add(today())}` },
  implausible_birth_date: { fields: ['birthDate'], sql: isImplausible },
  unreadable_value: {
    fields: [],
    sql: () => `${UNREADABLE_SQL} <> '{}'`,
    atFault: ({ unreadable }) =>
      (Object.keys(FIELDS) as CitizenField[]).filter((field) => unreadable?.[field] !== undefined),
  },
  odd_name_characters: {
    fields: NAME_FIELDS,
    sql: (sql) => `${NAMES_SQL} ~ '${BEYOND_TURKISH}' AND ${NAMES_SQL} ~ ${sql.add(ODD_CHARACTERS)}`,
    atFault: (row) => NAME_FIELDS.filter((field) => ODD_NAME.test(row[field] ?? '')),
  },
  district_not_in_province: {
    fields: ['province', 'district'],
    sql: (sql) =>
      `c.province || '/' || c.district <> ALL(${sql.add(PLACES)})
       AND c.province = ANY(${sql.add(PROVINCE_NAMES)}) AND c.district = ANY(${sql.add(DISTRICT_NAMES)})`,
  },
  unknown_place: {
    fields: ['province', 'district'],
    sql: (sql) =>
      `c.province <> ALL(${sql.add(PROVINCE_NAMES)}) OR c.district <> ALL(${sql.add(DISTRICT_NAMES)})`,
  },
  active_over_110: {
    fields: ['birthDate', 'status'],
    sql: (sql) => `${olderThan(110, sql)} AND c.status = 'active' AND NOT ${isImplausible(sql)}`,
  },
  missing_national_id: missing('nationalId'),
  missing_birth_date: missing('birthDate'),
  missing_gender: missing('gender'),
  missing_province: {
    fields: ['province', 'district'],
    sql: () => `${isMissingSql('province')} AND c.district IS NOT NULL`,
  },
  invalid_phone: {
    fields: ['phone'],
    sql: (sql) => `NOT (${IS_MOBILE_SQL}) AND c.phone !~ ${sql.add(PHONE)}`,
  },
  invalid_email: { fields: ['email'], sql: (sql) => `c.email !~ ${sql.add(EMAIL)}` },
  neighbourhood_in_address: {
    fields: ['province', 'district', 'neighbourhood', 'address'],
    sql: () => `c.address_neighbourhood_key IS NOT NULL AND ${isMissingSql('neighbourhood')}`,
    atFault: () => ['neighbourhood', 'address'],
  },
};

export const UNREADABLE_CELLS_SQL = `coalesce(jsonb_array_length(jsonb_path_query_array(${UNREADABLE_SQL}, '$.*')), 0)`;

/** Whether the record `c` has the anomaly, dismissed or not. */
export const hasAnomalySql = (type: AnomalyType, sql: SqlParameters): string => `(${RULES[type].sql(sql)})`;

/** A digest of the values for which an anomaly of the record `c` is dismissed. */
export function fingerprintSql(type: AnomalyType): string {
  const values = type === 'unreadable_value' ? ['c.unreadable'] : RULES[type].fields.map(columnOf);
  return `sha256(convert_to(jsonb_build_array(${values.join(', ')})::text, 'UTF8'))`;
}

/** Whether the dismissal `d` is for the record `c` as it is now. */
export function dismissalHoldsSql(types: readonly AnomalyType[] = ANOMALY_TYPES): string {
  const fingerprints = types.map((type) => `WHEN '${type}' THEN ${fingerprintSql(type)}`);
  return `d.citizen_id = c.id AND d.fingerprint = CASE d.type ${fingerprints.join(' ')} END`;
}

/** Whether someone has dismissed the anomaly for the record `c` as it is now. */
export const isDismissedSql = (type: AnomalyType): string =>
  `EXISTS (SELECT FROM anomaly_dismissals d WHERE ${dismissalHoldsSql([type])})`;

/** A set of types is an integer with one bit for each. */
export const bitOf = (type: AnomalyType): number => 1 << ANOMALY_TYPES.indexOf(type);
export const typesIn = (bits: number): AnomalyType[] => ANOMALY_TYPES.filter((type) => bits & bitOf(type));

/** The anomalies of the record `c` as bits. */
export function anomalyBitsSql(sql: SqlParameters, types: readonly AnomalyType[] = ANOMALY_TYPES): string {
  return types
    .map((type) => `CASE WHEN ${hasAnomalySql(type, sql)} THEN ${bitOf(type)} ELSE 0 END`)
    .join(' + ');
}

export function fieldsAtFault(type: AnomalyType, row: CitizenEntity): CitizenField[] {
  const { fields, atFault } = RULES[type];
  return atFault ? atFault(row) : [...fields];
}
