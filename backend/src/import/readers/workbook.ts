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
}

export interface RowBatch {
  rows: Row[];
  /** How much of the sheet has been read, from 0 to 1. */
  progress: number;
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
  rows(sheet: number): AsyncIterable<RowBatch> | Iterable<RowBatch>;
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
