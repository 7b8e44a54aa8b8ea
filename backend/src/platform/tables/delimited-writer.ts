import { guardFormula } from './formula-guard.js';
import { type Cell, inChunks, type Row, type Table } from './table.js';

// Without a byte order mark, Excel reads the file in the system's code page.
const BYTE_ORDER_MARK = '\ufeff';
// A cell with any common separator is quoted, because Excel's separator depends on its language.
const NEEDS_QUOTES = /[";,\t\r\n]/;

function writeCell(cell: Cell): string {
  if (cell === null || cell === undefined) return '';
  // Turkish Excel would take 3.5 for the third of May.
  if (typeof cell !== 'string') return String(cell).replace('.', ',');
  const text = guardFormula(cell);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function* writeDelimited(table: Table, separator: ';' | '\t'): AsyncGenerator<Buffer> {
  const writeRow = (row: Row): string => `${row.map(writeCell).join(separator)}\r\n`;
  yield Buffer.from(BYTE_ORDER_MARK + writeRow(table.columns.map(({ header }) => header)));
  for await (const chunk of inChunks(table.rows, writeRow)) yield Buffer.from(chunk);
}
