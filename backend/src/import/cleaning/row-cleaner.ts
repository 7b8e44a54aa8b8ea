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
import { type CombiningRules, type FieldReader, fieldReaders } from './combined-cells.js';
import {
  cleanExternalId,
  cleanHouseholdNumber,
  cleanNationalId,
  cleanPhone,
  cleanPostalCode,
  isMasked,
} from './numbers.js';
import {
  districtOf,
  GENDER_CODES,
  genderOf,
  placeOf,
  provinceOf,
  splitAtCapitals,
  splitFullName,
  statusOf,
} from './words.js';

/** All that is decided once for a table and then applied to each of its rows. */
export interface CleaningRules extends CombiningRules {
  /** Built-in fields only. */
  mapping: Mapping;
  ownColumns?: OwnColumn[];
  columnCount: number;
  /** Present when the last columns hold headings or the sheet's name. */
  firstAddedColumn?: number;
  /** The columns to keep in `extra`, each with its key there. */
  extras: { column: number; key: string }[];
  dateOrder: DateOrder;
  date1904: boolean;
  familyNameFirst: boolean;
  capitalFamilyNames: boolean;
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
export function rejoined(
  row: Row,
  { mapping, columnCount, isFromText }: Pick<CleaningRules, 'mapping' | 'columnCount' | 'isFromText'>,
): Row {
  const { line, cells } = row;
  if (cells.length <= columnCount) return row;
  const column = mapping.address ?? mapping.fullName;
  if (!isFromText || column === undefined || column >= columnCount || cells[column]!.startsWith(' '))
    return row;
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
    read: FieldReader | undefined;
    maxLength: number;
    isEmpty: (text: string) => boolean;
    clean: Cleaner | undefined;
  }[];
  private readonly districtsIn = memoize((province) =>
    memoize((text) => districtOf(text, province || null) ?? text),
  );
  private readonly placeOf = memoize(placeOf);
  private readonly ownCells: OwnCells;
  private readonly readers: ReturnType<typeof fieldReaders>;

  constructor(private readonly rules: CleaningRules) {
    this.dates = { order: rules.dateOrder, date1904: rules.date1904, today: today() };
    this.ownCells = new OwnCells(rules.ownColumns ?? [], rules.isFromText, rules.isExport ?? false);
    const cleaners = cleanersFor(rules, this.dates);
    const readers = (this.readers = fieldReaders(rules));
    this.steps = CITIZEN_FIELDS.filter((field) => (rules.mapping[field] ?? readers[field]) !== undefined).map(
      (field) => ({
        field,
        column: rules.mapping[field] ?? -1,
        read: readers[field],
        maxLength: FIELDS[field].maxLength,
        isEmpty: NAME_FIELDS.includes(field) ? meansNoName : meansEmpty,
        clean: cleaners[field],
      }),
    );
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

    for (const { field, column, read, maxLength, isEmpty, clean } of this.steps) {
      const text = read ? read(cells) : this.textAt(cells, column);
      if (typeof text !== 'string') {
        (record.unreadable ??= {})[field] = text.unreadable;
        continue;
      }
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
    if (rules.mapping.fullName !== undefined) {
      const name = this.readers.fullName?.(cells) ?? this.textAt(cells, rules.mapping.fullName);
      this.takeFullName(record, typeof name === 'string' ? name : name.unreadable);
    }
    if (rules.mapping.household !== undefined)
      record.household = this.householdIn(cells, rules.mapping.household);
    this.settlePlaces(values);
    this.ownCells.fill(record, row);
    this.keepExtras(record, cells);
    return record;
  }

  private textAt(cells: string[], column: number): string {
    return textOfCell(cells[column], this.rules.isFromText);
  }

  /** Each village numbers its households from 1, so a number counts only under its heading and on its sheet. */
  private householdIn(cells: string[], column: number): string | null {
    const number = cleanHouseholdNumber(this.textAt(cells, column));
    const { firstAddedColumn, columnCount } = this.rules;
    if (number === null || firstAddedColumn === undefined) return number;
    return [number, ...cells.slice(firstAddedColumn, columnCount)].join('\t');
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
      const { capitalFamilyNames, familyNameFirst } = this.rules;
      const parts =
        (capitalFamilyNames ? splitAtCapitals(text) : undefined) ?? splitFullName(text, familyNameFirst);
      values.givenName ??= parts.givenName;
      values.familyName ??= parts.familyName;
    }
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
