import { isStandInNationalId, isValidNationalId } from '@kutuk/locale/national-id';
import { CITIZEN_FIELDS, type CitizenField, textOfCell } from '../../catalogue/index.js';
import { placeOfLine } from '../../platform/tables/source-line.js';
import { type CleanRecord, rejoined } from '../cleaning/row-cleaner.js';
import { openWorkbook } from '../readers/open-workbook.js';
import type { Source } from '../readers/source.js';
import type { Row } from '../readers/workbook.js';
import type { ReadPlan } from '../table/analysis.js';
import { readRecords } from '../table/read-records.js';
import type { IgnoreReason } from '../table/row-sieve.js';
import { Repeats } from '../writer/repeats.js';
import { compareTraits } from '../writer/same-person.js';
import { maskStrayNumbers } from '../writer/stray-numbers.js';

const BATCH_LINES = 10_000;
/** A sheet may have a stray cell a million rows down, so only the start of a long gap is listed. */
const MAX_LISTED_GAP = 20;

export type SkipReason = IgnoreReason | 'empty';

export interface ListedRow {
  line: number;
  /** One for each column of the table. */
  cells: (string | number)[];
  /** The cleaned values that the row has. Null if it has neither a name nor a number. */
  values: Partial<Record<CitizenField, string>> | null;
  unreadable: CitizenField[];
  /** The earlier line that this row repeats. */
  firstLine: number | null;
}

export interface ListedBatch {
  rows: ListedRow[];
  skipped: { line: number; reason: SkipReason }[];
  progress: number;
}

/** Cells beyond the table's columns join the last one, so that none is lost. */
function cellsOf(written: Row, plan: ReadPlan): ListedRow['cells'] {
  const { cells, numbers } = rejoined(written, plan);
  const last = plan.columnCount - 1;
  const texts = cells.map((cell) => textOfCell(cell, plan.isFromText));
  return Array.from({ length: plan.columnCount }, (_, column) =>
    column === last && texts.length > plan.columnCount
      ? texts.slice(last).filter(Boolean).join('; ')
      : (numbers?.[column] ?? texts[column] ?? ''),
  );
}

/** A child under a parent's number is no repeat, and a row's serial number does not tell two rows apart. */
function firstLineOf(record: CleanRecord, repeats: Repeats): number | null {
  const { nationalId } = record.values;
  const numberIdentifies = !!nationalId && isValidNationalId(nationalId) && !isStandInNationalId(nationalId);
  const values = { ...record.values, externalId: null, extra: null };
  const first = repeats.firstOf({ ...record, values, custom: null, household: null }, numberIdentifies);
  return first && !compareTraits(first.traits, values).isAnotherPerson ? first.line : null;
}

function contentOf(record: CleanRecord, repeats: Repeats): Omit<ListedRow, 'line' | 'cells'> {
  const firstLine = firstLineOf(record, repeats);
  maskStrayNumbers(record);
  const { values, unreadable, hasStatus } = record;
  const given = CITIZEN_FIELDS.filter((field) => values[field] !== null && (field !== 'status' || hasStatus));
  return {
    values: Object.fromEntries(given.map((field) => [field, values[field]])),
    unreadable: CITIZEN_FIELDS.filter((field) => unreadable?.[field] !== undefined),
    firstLine,
  };
}

/** The lines between a row and the next thing in its list. The readers drop them, as they hold nothing. */
function emptyLines(lines: Int32Array, rowEnds: ReadonlyMap<number, number>): ListedBatch['skipped'] {
  const empty: ListedBatch['skipped'] = [];
  for (const [index, line] of lines.entries()) {
    const [end, next] = [rowEnds.get(line), lines[index + 1]];
    if (end === undefined || next === undefined || placeOfLine(next).list !== placeOfLine(line).list)
      continue;
    for (let gap = end + 1; gap < Math.min(next, end + 1 + MAX_LISTED_GAP); gap++)
      empty.push({ line: gap, reason: 'empty' });
  }
  return empty;
}

const lineBreaksIn = ({ cells }: Row): number => cells.join(' ').match(/\r\n|[\r\n]/g)?.length ?? 0;

/** Every line of a file's table: each row with its cells and its cleaned values, and each other line with its reason. */
export async function* listedRows(source: Source, plan: ReadPlan): AsyncGenerator<ListedBatch, void> {
  const workbook = await openWorkbook(source, plan);
  const repeats = new Repeats();
  const lines: number[] = [];
  const rowEnds = new Map<number, number>();
  let batch: ListedBatch = { rows: [], skipped: [], progress: 0 };
  for await (const { rows, records, ignored, progress } of readRecords(workbook, plan)) {
    const recordOn = new Map(records.map((record) => [record.line, record]));
    for (const row of rows) {
      const record = recordOn.get(row.line);
      const content = record ? contentOf(record, repeats) : { values: null, unreadable: [], firstLine: null };
      batch.rows.push({ line: row.line, cells: cellsOf(row, plan), ...content });
      rowEnds.set(row.line, row.line + (workbook.format === 'csv' ? lineBreaksIn(row) : 0));
    }
    for (const { line } of [...rows, ...ignored]) lines.push(line);
    batch.skipped = batch.skipped.concat(ignored);
    if (batch.rows.length + batch.skipped.length < BATCH_LINES) continue;
    yield { ...batch, progress };
    batch = { rows: [], skipped: [], progress };
  }
  const skipped = batch.skipped.concat(emptyLines(Int32Array.from(lines).sort(), rowEnds));
  yield { ...batch, skipped, progress: 1 };
}
