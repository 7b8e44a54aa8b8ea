import { isStandInNationalId, isValidNationalId } from '@kutuk/locale/national-id';
import { foldedWords } from '@kutuk/locale/text';
import type { CitizenValues } from '../../catalogue/index.js';
import { splitAddress, withoutKindWords } from './address.js';
import { Dictionary } from './dictionary.js';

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

/** Records as rows of dictionary numbers in one typed array. A birth date is the number `YYYYMMDD`. */
export class RecordTable {
  readonly dictionary = new Dictionary();
  readonly female = this.dictionary.idOf('female');
  size = 0;
  private cells = new Int32Array(ROW_LENGTH * 64);
  /** Most values repeat, and folding them is the slowest part of loading. */
  private readonly names = new Map<string, number>();
  private readonly places = new Map<string, number>();

  static of(records: Iterable<MatchValues>): RecordTable {
    const table = new RecordTable();
    for (const record of records) table.add(record);
    return table;
  }

  get(record: number, column: number): number {
    return this.cells[record * ROW_LENGTH + column]!;
  }

  /** The record's identity number if it passes its checksum, or else 0. */
  validNationalId(record: number): number {
    return this.get(record, HAS_VALID_ID) && this.get(record, NATIONAL_ID);
  }

  hashOf(column: number, value: number): number {
    return column === BIRTH_DATE ? value : this.dictionary.hashes[value]!;
  }

  add(values: MatchValues): void {
    const at = this.size++ * ROW_LENGTH;
    if (at === this.cells.length) {
      const wider = new Int32Array(at * 2);
      wider.set(this.cells);
      this.cells = wider;
    }
    const { cells, dictionary } = this;
    const nationalId = values.nationalId && !isStandInNationalId(values.nationalId) ? values.nationalId : '';
    const { street, door } = splitAddress(values.address ?? '');
    cells[at + NATIONAL_ID] = dictionary.idOf(nationalId);
    cells[at + HAS_VALID_ID] = Number(isValidNationalId(nationalId));
    cells[at + GIVEN_NAME] = this.name(values.givenName);
    cells[at + FAMILY_NAME] = this.name(values.familyName);
    cells[at + BIRTH_DATE] = Number(values.birthDate?.replaceAll('-', '') ?? 0);
    cells[at + GENDER] = dictionary.idOf(values.gender ?? '');
    cells[at + MOTHER_NAME] = this.name(values.motherName);
    cells[at + FATHER_NAME] = this.name(values.fatherName);
    cells[at + BIRTH_PLACE] = this.place(values.birthPlace);
    cells[at + PHONE] = dictionary.idOf(values.phone?.replace(/\D/g, '').slice(-10) ?? '');
    cells[at + EMAIL] = dictionary.idOf(values.email?.toLowerCase() ?? '');
    cells[at + OCCUPATION] = this.name(values.occupation);
    cells[at + PROVINCE] = this.place(values.province);
    cells[at + DISTRICT] = this.place(values.district);
    cells[at + NEIGHBOURHOOD] = this.place(values.neighbourhood);
    cells[at + POSTAL_CODE] = this.name(values.postalCode);
    cells[at + STREET] = dictionary.idOf(street);
    cells[at + DOOR] = dictionary.idOf(door);
  }

  private name(text: string | null | undefined): number {
    if (!text) return 0;
    let id = this.names.get(text);
    if (id === undefined) this.names.set(text, (id = this.dictionary.idOfWords(foldedWords(text))));
    return id;
  }

  private place(text: string | null | undefined): number {
    if (!text) return 0;
    let id = this.places.get(text);
    if (id === undefined) {
      id = this.dictionary.idOfWords(withoutKindWords(foldedWords(text)));
      this.places.set(text, id);
    }
    return id;
  }
}
