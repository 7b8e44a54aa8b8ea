export {
  CITIZEN_FIELDS,
  type CitizenField,
  type CitizenValues,
  FIELDS,
  type Gender,
  GENDERS,
  MAX_TEXT_LENGTH,
  type Status,
  STATUSES,
  type UnreadableCells,
  VALUE_LABELS,
} from './citizen-fields.js';
export { nameColumns, nameWords, nationalIdColumns, standInHashes } from './derived-columns.js';
export {
  type Condition,
  EVERYONE,
  type Filter,
  FILTER_FIELDS,
  type FilterField,
  filterSchema,
  type Operator,
  OPERATORS,
} from './filter.js';
export { daysOfMonth, daysOfPeriod, MOST_UNITS_BACK, type Period } from './period.js';
export {
  type Choice,
  FIELD_TYPES,
  type FieldType,
  isOwnKey,
  MAX_CHOICES,
  MAX_OWN_FIELDS,
  newOwnKey,
  newSlot,
  type OwnField,
  type Slot,
} from './own-field.js';
export {
  findChoice,
  idsOf,
  type OwnValue,
  presentOwnValues,
  presentValue,
  type StoredValue,
  type StoredValues,
} from './own-values.js';
