import { isStandInNationalId, isValidNationalId } from '@kutuk/locale/national-id';
import { foldedWords } from '@kutuk/locale/text';
import type { CitizenValues } from '../../catalogue/index.js';
import { splitAddress, withoutKindWords } from './address.js';
import { CodePool } from './code-pool.js';
import { Dictionary } from './dictionary.js';
import { withRoom } from './typed-arrays.js';

/** All that the matcher sees of a record. The municipality's own record number is no evidence. */
export type MatchValues = Partial<Omit<CitizenValues, 'externalId' | 'status' | 'extra'>>;

export const NATIONAL_ID = 0;
export const GIVEN_NAME = 1;
export const FAMILY_NAME = 2;
export const BIRTH_DATE = 3;
export const GENDER = 4;
export const MOTHER_NAME = 5;
export const FATHER_NAME = 6;
export const BIRTH_PLACE = 7;
export const PHONE = 8;
export const EMAIL = 9;
export const OCCUPATION = 10;
// The address fields, from the widest to the narrowest.
export const PROVINCE = 11;
export const DISTRICT = 12;
export const NEIGHBOURHOOD = 13;
export const POSTAL_CODE = 14;
export const STREET = 15;
export const DOOR = 16;
export const COLUMNS = 17;

const HAS_VALID_ID = COLUMNS;
const ROW_LENGTH = COLUMNS + 1;

/** Whether the column's values are numbered by the pool of codes, and not by the dictionary. */
const isCode = (column: number): boolean =>
  column === NATIONAL_ID || column === PHONE || column === EMAIL || column === POSTAL_CODE;

/** Puts a field's text, which is not empty, into its columns of a record. */
export interface FieldReader {
  readonly columns: readonly number[];
  read(table: RecordTable, record: number, text: string): void;
}

const reader = (column: number, valueOf: (table: RecordTable, text: string) => number): FieldReader => ({
  columns: [column],
  read: (table, record, text) => table.set(record, column, valueOf(table, text)),
});
const name = (column: number): FieldReader =>
  reader(column, ({ dictionary }, text) => dictionary.idOfWords(foldedWords(text)));
const place = (column: number): FieldReader =>
  reader(column, ({ dictionary }, text) => dictionary.idOfWords(withoutKindWords(foldedWords(text))));

export const FIELD_READERS = {
  nationalId: {
    columns: [NATIONAL_ID, HAS_VALID_ID],
    read(table, record, text): void {
      if (isStandInNationalId(text)) return;
      table.set(record, NATIONAL_ID, table.codes.idOf(text));
      table.set(record, HAS_VALID_ID, Number(isValidNationalId(text)));
    },
  },
  givenName: name(GIVEN_NAME),
  familyName: name(FAMILY_NAME),
  birthDate: reader(BIRTH_DATE, (_, text) => Number(text.replaceAll('-', ''))),
  gender: name(GENDER),
  motherName: name(MOTHER_NAME),
  fatherName: name(FATHER_NAME),
  birthPlace: place(BIRTH_PLACE),
  phone: reader(PHONE, ({ codes }, text) => codes.idOf(text.replace(/\D/g, '').slice(-10))),
  email: reader(EMAIL, ({ codes }, text) => codes.idOf(text.toLowerCase())),
  occupation: name(OCCUPATION),
  province: place(PROVINCE),
  district: place(DISTRICT),
  neighbourhood: place(NEIGHBOURHOOD),
  postalCode: reader(POSTAL_CODE, ({ codes }, text) => codes.idOf(foldedWords(text).join(''))),
  address: {
    columns: [STREET, DOOR],
    read(table, record, text): void {
      const { street, door } = splitAddress(text);
      table.set(record, STREET, table.dictionary.idOf(street));
      table.set(record, DOOR, table.dictionary.idOf(door));
    },
  },
} satisfies { [Field in keyof MatchValues]: FieldReader };
export type MatchField = keyof typeof FIELD_READERS;
const MATCH_FIELDS = Object.keys(FIELD_READERS) as MatchField[];

/** Records as rows of their values' numbers in one typed array. A birth date is the number `YYYYMMDD`. */
export class RecordTable {
  readonly dictionary = new Dictionary();
  readonly codes = new CodePool();
  readonly female = this.dictionary.idOf('female');
  size = 0;
  private cells = new Int32Array(ROW_LENGTH * 64);

  static of(records: Iterable<MatchValues>): RecordTable {
    const table = new RecordTable();
    for (const record of records) table.add(record);
    return table;
  }

  /** Makes a table of the plain data that one becomes when it is sent to another thread. */
  static revive(sent: RecordTable): RecordTable {
    return Object.assign(new RecordTable(), sent, {
      dictionary: Object.assign(new Dictionary(), sent.dictionary),
      codes: Object.assign(new CodePool(), sent.codes),
    });
  }

  get(record: number, column: number): number {
    return this.cells[record * ROW_LENGTH + column]!;
  }

  /** The record's identity number if it passes its checksum, or else 0. */
  validNationalId(record: number): number {
    return this.get(record, HAS_VALID_ID) && this.get(record, NATIONAL_ID);
  }

  hashOf(column: number, value: number): number {
    if (column === BIRTH_DATE) return value;
    return isCode(column) ? this.codes.hashes[value]! : this.dictionary.hashes[value]!;
  }

  set(record: number, column: number, value: number): void {
    this.cells[record * ROW_LENGTH + column] = value;
  }

  /** Returns the new record's index. */
  addEmpty(): number {
    this.cells = withRoom(this.cells, (this.size + 1) * ROW_LENGTH);
    return this.size++;
  }

  add(values: MatchValues): void {
    const record = this.addEmpty();
    for (const field of MATCH_FIELDS) {
      const text = values[field];
      if (text) FIELD_READERS[field].read(this, record, text);
    }
  }
}
