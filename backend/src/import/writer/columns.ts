import { CITIZEN_FIELDS, type CitizenField, DERIVED_COLUMNS, FIELDS } from '../../catalogue/index.js';

type PlainField = Exclude<CitizenField, 'nationalId'>;

/** The fields that are stored as they are, which is all but the identity number. */
export const PLAIN_FIELDS = CITIZEN_FIELDS.filter((field): field is PlainField => field !== 'nationalId');
export const PLAIN_COLUMNS = PLAIN_FIELDS.map((field) => FIELDS[field].column);

/** The columns that hold one value each, which a row either gives or leaves. */
export const SINGLE_COLUMNS = [...PLAIN_COLUMNS, 'household_id'];

/** What an update compares and changes. */
export const VALUE_COLUMNS = [...SINGLE_COLUMNS, 'extra', 'unreadable', 'custom'];

export const NUMBER_COLUMNS = ['national_id_sealed', 'national_id_hash', 'national_id_valid'];

/** The columns of `citizens` that a row of the file gives. */
export const RECORD_COLUMNS = [
  'id',
  'source_line',
  ...VALUE_COLUMNS,
  ...NUMBER_COLUMNS,
  ...DERIVED_COLUMNS.map(({ column }) => column),
];

/** The columns of a staged row, in the order of its `COPY` text. */
export const STAGED_COLUMNS = [
  ...RECORD_COLUMNS,
  'number_identifies',
  'export_key',
  'first_id',
  'first_line',
  'flags',
];

/** A staged row has no status where its file gives none, so that an update leaves the record's. */
export function asStored(row: string, column: string): string {
  return column === 'status' ? `coalesce(${row}.status, 'active')` : `${row}.${column}`;
}

export function asStoredList(row: string, columns: readonly string[]): string {
  return columns.map((column) => asStored(row, column)).join(', ');
}
