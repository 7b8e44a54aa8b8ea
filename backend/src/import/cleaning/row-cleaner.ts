import { today } from '@kutuk/locale/calendar';
import { memoize } from '@kutuk/locale/memoize';
import { fold } from '@kutuk/locale/text';
import {
  bareNumber,
  CITIZEN_FIELDS,
  type CitizenField,
  type CitizenValues,
  cleanDate,
  type Cleaned,
  type DateOrder,
  type DateRules,
  FIELDS,
  isSpreadsheetError,
  meansEmpty,
  meansNoName,
  type StoredValues,
  textOfCell,
  UNREADABLE,
  type UnreadableCells,
} from '../../catalogue/index.js';
import type { Mapping } from '../mapping/mapping.js';
import { OwnCells } from '../own-fields/own-cells.js';
import type { OwnColumn } from '../own-fields/own-columns.js';
import type { Row } from '../readers/workbook.js';
import {
  cleanExternalId,
  cleanHouseholdNumber,
  cleanNationalId,
  cleanPhone,
  cleanPostalCode,
  isMasked,
} from './numbers.js';
import { districtOf, GENDER_CODES, genderOf, placeOf, provinceOf, splitFullName, statusOf } from './words.js';

/** All that is decided once for a table and then applied to each of its rows. */
export interface CleaningRules {
  /** Built-in fields only. */
  mapping: Mapping;
  ownColumns?: OwnColumn[];
  columnCount: number;
  /** The columns to keep in `extra`, each with its key there. */
  extras: { column: number; key: string }[];
  /** The columns of an address that comes in parts, each with the words to put before its value. */
  addressParts: { column: number; label: string }[];
  isFromText: boolean;
  dateOrder: DateOrder;
  date1904: boolean;
  familyNameFirst: boolean;
  genderCodes: boolean;
  turkishPostalCodes: boolean;
  /** The table has the columns of the register's own export. */
  isExport?: boolean;
  /** The later columns of an export that hold fields, built-in or own, whether or not this import fills those. */
  exportedOwnColumns?: number[];
}

export interface CleanRecord {
  line: number;
  values: CitizenValues;
  custom: StoredValues | null;
  unreadable: UnreadableCells | null;
  /** The number of the row's household, which counts within this file only. */
  household?: string | null;
  /** False when the status is only the default, which must not overwrite a known one. */
  hasStatus: boolean;
  /** The row had more cells than the table has columns. They are in `extra`, and its values may have shifted. */
  hasSurplusCells: boolean;
  hasMaskedNumber: boolean;
  /** The cells as they were written. They are kept for an export only. */
  exportedCells: string[] | null;
}

type Cleaner = (text: string) => Cleaned;

const NAME_FIELDS: readonly CitizenField[] = ['givenName', 'familyName', 'motherName', 'fatherName'];
const PLACE_AND_DATE = /^(\p{L}[\p{L} .]*?)[ ,/-]+(\d.*)$/u;

export const unnamedColumn = (column: number): string => `Sütun ${column + 1}`;

function cleanersFor(rules: CleaningRules, dates: DateRules): Partial<Record<CitizenField, Cleaner>> {
  const province = memoize((text) => provinceOf(text) ?? text);
  return {
    externalId: cleanExternalId,
    nationalId: cleanNationalId,
    birthDate: (text) => cleanDate(text, dates),
    gender: memoize(
      (text) =>
        genderOf(text) ??
        (rules.genderCodes ? GENDER_CODES[Number(bareNumber(text))] : undefined) ??
        UNREADABLE,
    ),
    birthPlace: province,
    province,
    postalCode: (text) => cleanPostalCode(text, rules.turkishPostalCodes),
    phone: cleanPhone,
    email: (text) => text.replace(/^mailto:/i, ''),
    status: memoize((text) => statusOf(text) ?? UNREADABLE),
  };
}

/** Rejoins a cell such as `Gül Sokak, No 4` that was written without quotes. The space after the comma shows it. */
export function rejoined(row: Row, { mapping, columnCount, isFromText }: CleaningRules): Row {
  const { line, cells } = row;
  if (cells.length <= columnCount) return row;
  const column = mapping.address ?? mapping.fullName;
  if (!isFromText || column === undefined || cells[column]!.startsWith(' ')) return row;
  let end = column + 1;
  while (end <= column + cells.length - columnCount && /^ +\S/.test(cells[end]!)) end++;
  return { line, cells: cells.toSpliced(column, end - column, cells.slice(column, end).join(',')) };
}

const NO_VALUES = {
  ...Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, null])),
  status: 'active',
  extra: null,
} as CitizenValues;

// Copies of one object share a hidden class, which keeps a large import fast.
const emptyValues = (): CitizenValues => ({ ...NO_VALUES });

/** Turns rows into records. A cell that cannot be read leaves its field empty, and its text is kept. */
export class RowCleaner {
  private readonly dates: DateRules;
  private readonly steps: {
    field: CitizenField;
    column: number;
    maxLength: number;
    isEmpty: (text: string) => boolean;
    clean: Cleaner | undefined;
  }[];
  private readonly districtsIn = memoize((province) =>
    memoize((text) => districtOf(text, province || null) ?? text),
  );
  private readonly placeOf = memoize(placeOf);
  private readonly ownCells: OwnCells;

  constructor(private readonly rules: CleaningRules) {
    this.dates = { order: rules.dateOrder, date1904: rules.date1904, today: today() };
    this.ownCells = new OwnCells(rules.ownColumns ?? [], rules.isFromText, rules.isExport ?? false);
    const cleaners = cleanersFor(rules, this.dates);
    this.steps = CITIZEN_FIELDS.filter((field) => rules.mapping[field] !== undefined).map((field) => ({
      field,
      column: rules.mapping[field]!,
      maxLength: FIELDS[field].maxLength,
      isEmpty: NAME_FIELDS.includes(field) ? meansNoName : meansEmpty,
      clean: cleaners[field],
    }));
  }

  clean(written: Row): CleanRecord {
    const { rules } = this;
    const row = rejoined(written, rules);
    const { line, cells } = row;
    const values = emptyValues();
    const record: CleanRecord = {
      line,
      values,
      custom: null,
      unreadable: null,
      hasStatus: false,
      hasSurplusCells: false,
      hasMaskedNumber: false,
      exportedCells: rules.isExport ? cells : null,
    };

    for (const { field, column, maxLength, isEmpty, clean } of this.steps) {
      const text = this.textAt(cells, column);
      // A formula that points at an empty cell shows 0.
      if (isEmpty(text) || (text === '0' && field !== 'externalId' && field !== 'gender')) continue;
      const value = isSpreadsheetError(text) ? UNREADABLE : clean ? clean(text) : text;
      if (value === null) continue;
      if (value === UNREADABLE || value.length > maxLength) {
        (record.unreadable ??= {})[field] = text;
      } else {
        (values as Record<CitizenField, string | null>)[field] = value;
        if (field === 'status') record.hasStatus = true;
      }
    }

    if (values.nationalId === null && rules.mapping.nationalId !== undefined)
      record.hasMaskedNumber = isMasked(this.textAt(cells, rules.mapping.nationalId));
    if (rules.mapping.fullName !== undefined)
      this.takeFullName(record, this.textAt(cells, rules.mapping.fullName));
    if (rules.mapping.household !== undefined)
      record.household = cleanHouseholdNumber(this.textAt(cells, rules.mapping.household));
    if (rules.addressParts.length > 0) this.joinAddress(record, cells);
    if (record.unreadable?.birthDate && rules.mapping.birthPlace === undefined)
      this.partPlaceFromDate(record);
    this.settlePlaces(values);
    this.ownCells.fill(record, row);
    this.keepExtras(record, cells);
    return record;
  }

  private textAt(cells: string[], column: number): string {
    return textOfCell(cells[column], this.rules.isFromText);
  }

  private takeFullName(record: CleanRecord, text: string): void {
    const { values } = record;
    if (meansNoName(text) || (values.givenName && values.familyName)) return;
    if (isSpreadsheetError(text) || text.length > FIELDS.givenName.maxLength) {
      if (!values.givenName) (record.unreadable ??= {}).givenName = text;
      return;
    }
    const { givenName, familyName } = values;
    if (familyName && fold(text).endsWith(` ${fold(familyName)}`)) {
      values.givenName = text.slice(0, -familyName.length).trim();
    } else if (givenName && fold(text).startsWith(`${fold(givenName)} `)) {
      values.familyName = text.slice(givenName.length).trim();
    } else if (!familyName || fold(text) !== fold(familyName)) {
      const parts = splitFullName(text, this.rules.familyNameFirst);
      values.givenName ??= parts.givenName;
      values.familyName ??= parts.familyName;
    }
  }

  private joinAddress(record: CleanRecord, cells: string[]): void {
    const parts = this.rules.addressParts.flatMap(({ column, label }) => {
      const text = this.textAt(cells, column);
      return meansEmpty(text) ? [] : [/^\d/.test(text) ? label + text : text];
    });
    const address = parts.join(' ');
    if (address.length > FIELDS.address.maxLength) (record.unreadable ??= {}).address = address;
    else if (!record.unreadable?.address) record.values.address = address || null;
  }

  /** Forms ask for "Doğum Yeri ve Tarihi", and get `Sivas 03.04.1985`. */
  private partPlaceFromDate(record: CleanRecord): void {
    const { birthDate: text, ...others } = record.unreadable!;
    const [, place, date] = PLACE_AND_DATE.exec(text!.slice(0, 100)) ?? [];
    const birthPlace = place && (provinceOf(place) ?? districtOf(place, null));
    const birthDate = birthPlace ? cleanDate(date!, this.dates) : null;
    if (typeof birthDate !== 'string') return;
    Object.assign(record.values, { birthPlace, birthDate });
    record.unreadable = Object.keys(others).length > 0 ? others : null;
  }

  private settlePlaces(values: CitizenValues): void {
    const lone =
      values.district === null ? values.province : values.province === null ? values.district : null;
    const both = lone && this.placeOf(lone);
    if (both) Object.assign(values, both);
    else if (values.district) values.district = this.districtsIn(values.province ?? '')(values.district);
  }

  private keepExtras(record: CleanRecord, cells: string[]): void {
    const { extras, columnCount } = this.rules;
    if (extras.length === 0 && cells.length <= columnCount) return;
    const entryOf = (key: string, column: number): [string, string][] => {
      const text = this.textAt(cells, column);
      return text === '' ? [] : [[key, text]];
    };
    const chosen = extras.flatMap(({ key, column }) => entryOf(key, column));
    const surplus = cells
      .slice(columnCount)
      .flatMap((_, index) => entryOf(unnamedColumn(columnCount + index), columnCount + index));
    record.hasSurplusCells = surplus.length > 0;
    if (chosen.length + surplus.length > 0) record.values.extra = Object.fromEntries([...chosen, ...surplus]);
  }
}
