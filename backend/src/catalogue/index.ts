export {
  CITIZEN_FIELDS,
  type CitizenField,
  type CitizenValues,
  EXPORT_FIELDS,
  FIELDS,
  type Gender,
  GENDERS,
  isCitizenField,
  MAX_TEXT_LENGTH,
  type Status,
  STATUSES,
  type UnreadableCells,
  VALUE_LABELS,
} from './citizen-fields.js';
export { BUILT_IN, Catalogue, type Residents } from './catalogue.js';
export { DERIVED_LABELS, YES_OR_NO } from './catalogue.messages.js';
export { isSameLabel, withJoined, withLabels, withRenamed } from './choices.js';
export {
  allOf,
  anyOf,
  conditionsIn,
  fieldsIn,
  isCondition,
  isOneOf,
  mapConditions,
  partsOfAll,
  valuesOf,
} from './conditions.js';
export {
  DERIVATION,
  DERIVED_COLUMNS,
  derivedColumns,
  nameWords,
  nationalIdColumns,
  SOURCE_FIELDS,
  type SourceValues,
  standInHashes,
} from './derived-columns.js';
export { describeFilter } from './describe-filter.js';
export {
  DATE_UNITS,
  type DateUnit,
  type Field,
  type Grouping,
  type GroupKey,
  type GroupOptions,
  type SortKey,
  type SqlScope,
  type Value,
} from './fields/field.js';
export { describeOwnField } from './fields/describe-own-field.js';
export { isListKey, type NamedList } from './fields/list-fields.js';
export { nameWordsQuery, nameWordsSql } from './fields/text-sql.js';
export { type Condition, EVERYONE, type Filter, MAX_KEY_LENGTH, type Operator, OPERATORS } from './filter.js';
export { filterSchema } from './filter-schemas.js';
export { wordDay } from './fields/date-fields.js';
export { signOf, wordNumber } from './fields/number-fields.js';
export { firstOfHouseholdSql, MEMBER_ORDER } from './household-sql.js';
export { daysOfMonth, daysOfPeriod, MOST_UNITS_BACK, type Period } from './period.js';
export {
  type Choice,
  FIELD_TYPES,
  fieldsInUse,
  type FieldType,
  hasChoices,
  isOwnKey,
  MAX_CHOICES,
  MAX_OWN_FIELDS,
  newOwnKey,
  newSlot,
  type OwnField,
  type Slot,
  slotsOf,
} from './own-field.js';
export {
  findChoice,
  idsOf,
  type OwnValue,
  presentOwnValues,
  presentValue,
  type RecordValues,
  type StoredValue,
  type StoredValues,
} from './own-values.js';
export { type Cell, type ColumnStyle, ownValueReader, type OwnValueReader } from './read-own-value.js';
export { DECIMAL_MARKS, type DecimalMark } from './cells/amounts.js';
export {
  type Cleaned,
  isSpreadsheetError,
  meansEmpty,
  meansNoName,
  textOfCell,
  UNREADABLE,
} from './cells/cell-text.js';
export { ColumnSurvey } from './cells/column-survey.js';
export {
  cleanDate,
  DATE_ORDERS,
  DateEvidence,
  type DateOrder,
  type DateRules,
  isSerial,
} from './cells/dates.js';
export { bareNumber, expandScientific, isScientific } from './cells/digits.js';
export { dayOfSerial } from './cells/serial-days.js';
export { fieldsForModel, fieldsNamedIn, namesSensitiveField } from './model-access.js';
export { namesFreeText, suggestType } from './cells/suggest-type.js';
export { type SpecialCategory, specialCategoryIn } from './cells/special-categories.js';
export { yesOrNo } from './cells/yes-no.js';
export { headerHashes, headerWords } from './header-hashes.js';
export { SensitiveValues } from './sensitive-values.js';
export { keptRecordSql } from './fields/check-sql.js';
