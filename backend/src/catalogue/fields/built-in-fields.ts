import { parsePhone } from '@kutuk/locale/phone';
import { findDistrict, findProvince } from '@kutuk/locale/places';
import { fold } from '@kutuk/locale/text';
import { isId } from '../../platform/ids.js';
import { DERIVED_LABELS } from '../catalogue.messages.js';
import { CITIZEN_FIELDS, type CitizenField, FIELDS, GENDERS, STATUSES } from '../citizen-fields.js';
import { birthPlaceKey } from '../derived-columns.js';
import { streetField, WALKING_ORDER } from './address-fields.js';
import { ageField, BY_AGE_GROUP } from './age-fields.js';
import { isFoundByCheckSql } from './check-sql.js';
import { fixedChoiceField } from './choice-fields.js';
import { byMonths, byYears, dateField, dayOfSql, momentField } from './date-fields.js';
import {
  byValue,
  type Field,
  type FieldName,
  type Grouping,
  onlyGrouping,
  PRESENCE,
  type Sql,
} from './field.js';
import { householdIdField, householdSizeField } from './household-fields.js';
import { numberField } from './number-fields.js';
import {
  asNeighbourhood,
  asPersonName,
  matchNameWords,
  textField,
  withKeyColumn,
  withOfficialForm,
} from './text-fields.js';

/** Nearly every resident would be a group of their own. */
const ungrouped = (field: Field): Field => ({ ...field, grouping: undefined });

const stored = (key: CitizenField): FieldName => ({ key, label: FIELDS[key].label, origin: 'stored' });

/** A stored field is plain text, unless it is named here. */
const REFINEMENTS: Partial<Record<CitizenField, (text: Field) => Field>> = {
  externalId: ungrouped,
  // A filter is saved, logged and shown to models, so it never holds an identity number.
  nationalId: (text) => ({
    ...ungrouped(text),
    operators: PRESENCE,
    identitySql: () => 'national_id_hash',
    sort: undefined,
  }),
  givenName: (text) => asPersonName(text, 'given_sort'),
  familyName: (text) => asPersonName(text, 'family_sort'),
  birthDate: () => dateField(stored('birthDate'), 'birth_date'),
  gender: () => fixedChoiceField(stored('gender'), 'gender', GENDERS),
  birthPlace: (text) => withKeyColumn(text, 'birth_place_key', birthPlaceKey),
  province: (text) => withOfficialForm(text, (value) => findProvince(value)?.name),
  district: (text) => withOfficialForm(text, findDistrict),
  neighbourhood: asNeighbourhood,
  address: (text) => withKeyColumn(text, 'address_key', fold),
  phone: (text) => ungrouped(withOfficialForm(text, parsePhone)),
  email: ungrouped,
  status: () => fixedChoiceField(stored('status'), 'status', STATUSES),
};

function storedField(key: CitizenField): Field {
  const text = textField(stored(key), FIELDS[key].column);
  return REFINEMENTS[key]?.(text) ?? text;
}

type DerivedKey = keyof typeof DERIVED_LABELS;

const derived = (key: DerivedKey): FieldName => ({ key, label: DERIVED_LABELS[key], origin: 'derived' });

type FilterRules = Pick<Field, 'operators' | 'accepts' | 'matchSql' | 'presenceSql'>;

const onlyForFilters = (key: DerivedKey, rules: FilterRules): Field => ({
  ...derived(key),
  type: 'text',
  ...rules,
});

const unfiltered = (key: DerivedKey, presenceSql: Sql): Field =>
  onlyForFilters(key, { operators: [], accepts: () => false, matchSql: () => 'false', presenceSql });

function onlyForGroups(key: DerivedKey, grouping: Grouping): Field {
  return { ...unfiltered(key, grouping.keySql), type: grouping.type, grouping: onlyGrouping(grouping) };
}

function partOfBirthDate(key: DerivedKey, part: 'year' | 'month', grouping: Grouping): Field {
  const field = numberField(derived(key), () => `date_part('${part}', birth_date)::int`, { isWhole: true });
  return { ...field, grouping: (options) => onlyGrouping(grouping)!(options) ?? field.grouping!(options) };
}

const BY_BIRTH_MONTH = byValue('birthMonth', {
  type: 'number',
  kind: 'scale',
  keySql: () => `date_part('month', birth_date)::int`,
  label: (key, language) => new Date(2000, Number(key) - 1).toLocaleDateString(language, { month: 'long' }),
});

export const BUILT_IN_FIELDS: readonly Field[] = [
  ...CITIZEN_FIELDS.map(storedField),
  onlyForFilters('name', {
    operators: ['is', 'startsWith'],
    accepts: (value) => value !== '',
    matchSql: matchNameWords,
    presenceSql: () => `nullif(name_key, '')`,
  }),
  ageField(derived('age')),
  onlyForGroups('ageGroup', BY_AGE_GROUP),
  partOfBirthDate('birthYear', 'year', byYears('birthDate', 'birth_date', 1)),
  partOfBirthDate('birthMonth', 'month', BY_BIRTH_MONTH),
  numberField(derived('birthDayOfMonth'), () => `date_part('day', birth_date)::int`, { isWhole: true }),
  onlyForGroups('birthDecade', byYears('birthDate', 'birth_date', 10)),
  streetField(derived('street')),
  { ...unfiltered('walkingOrder', WALKING_ORDER.sql), sort: WALKING_ORDER },
  householdIdField(derived('householdId')),
  householdSizeField(derived('householdSize')),
  momentField(derived('createdAt'), 'created_at'),
  onlyForGroups('createdMonth', byMonths('createdAt', dayOfSql('created_at'))),
  momentField(derived('updatedAt'), 'updated_at'),
  onlyForFilters('importId', {
    operators: ['is', ...PRESENCE],
    accepts: isId,
    matchSql: (_, value, { sql }) => `source_import_id = ${sql.add(value)}`,
    presenceSql: () => 'source_import_id',
  }),
  onlyForFilters('checkId', {
    operators: ['is'],
    accepts: isId,
    matchSql: (_, value, { sql }) => isFoundByCheckSql(sql.add(value)),
    presenceSql: () => 'NULL',
  }),
];
