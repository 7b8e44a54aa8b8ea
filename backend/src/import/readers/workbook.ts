import type { Encoding } from './encoding.js';
import { LIMITS } from './limits.js';
import { cellTooLong, tooManyColumns } from './readers.messages.js';

export const FORMATS = ['csv', 'xlsx', 'xls', 'ods', 'html', 'xml'] as const;
export type Format = (typeof FORMATS)[number];

/** Every cell is text. A date cell is `YYYY-MM-DD`, and a number is in plain digits. */
export interface Row {
  /** The line of a text file on which the row starts, or a sheet's row number. From 1. */
  line: number;
  cells: string[];
  /** By column, what a workbook's fractions and percentages mean: the text `1.125` could be 1125, and 0.4 shown as 40% is 40. */
  numbers?: Record<number, number>;
  /** A filter or the file's author has hidden the row. */
  isHidden?: boolean;
}

/** A merged cell: where its value stands, and how many lines and columns it covers. */
export interface Merge {
  line: number;
  column: number;
  lines: number;
  columns: number;
}

export interface RowBatch {
  rows: Row[];
  /** How much of the sheet has been read, from 0 to 1. */
  progress: number;
  /** Merged cells, each given no later than its first row. */
  merges?: Merge[];
}

export interface Sheet {
  name: string;
  hidden: boolean;
}

/** A file of any format, seen as sheets of rows. A text file has one sheet, without a name. */
export interface Workbook {
  format: Format;
  sheets: Sheet[];
  encoding?: Encoding;
  separator?: string;
  /** Whether day numbers count from 1904, as in old Mac workbooks. */
  date1904?: boolean;
  /** The file declares no code page, or one under which its text is not Turkish, so `encoding` was detected. */
  isCodePageAssumed?: boolean;
  rows(sheet: number): AsyncIterable<RowBatch> | Iterable<RowBatch>;
  /** For a format that lists merged cells after the rows. Finding them takes a pass over the sheet. */
  lateMerges?(sheet: number): Promise<Merge[]>;
}

export const ONLY_SHEET: Sheet[] = [{ name: '', hidden: false }];

/** Puts a value in its column, within the limits. Empty cells cost nothing, however far out they are. */
export function setCell({ cells, line }: Row, column: number, text: string): void {
  if (text === '') return;
  if (column >= LIMITS.columns) throw tooManyColumns(line);
  if (text.length > LIMITS.cellLength) throw cellTooLong(line);
  while (cells.length < column) cells.push('');
  cells[column] = text;
}
