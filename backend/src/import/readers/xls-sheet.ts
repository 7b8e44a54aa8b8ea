import { errorCell, NO_RESULT, type NumberStyle, setNumberCell } from './typed-cells.js';
import { type Merge, type Row, type RowBatch, setCell } from './workbook.js';
import { FORMULA_RECORDS, HEADER_BYTES, RECORD, recordEnd, TextCursor, visitRecords } from './xls-records.js';

const BATCH_ROWS = 2000;
const { boolErr, label, labelSst, mulRk, number, rk, rString } = RECORD;
const CELL_RECORDS = new Set<number>([
  boolErr,
  ...FORMULA_RECORDS,
  label,
  labelSst,
  mulRk,
  number,
  rk,
  rString,
]);
/** A cell's data is its row, its column, its style and then its value. */
const [COLUMN_AT, STYLE_AT, VALUE_AT] = [2, 4, 6];
const STYLED_RK_BYTES = 6;
const NO_NUMBER = 0xffff;
const [ROW_FLAGS_AT, IS_HIDDEN] = [12, 0x20];
const RANGE_BYTES = 8;

export interface XlsBook {
  stream: Buffer;
  styles: NumberStyle[];
  date1904: boolean;
  sharedText(index: number): string;
}

const double = new DataView(new ArrayBuffer(8));

/** A number in four bytes: an integer or the top of a double, and perhaps in hundredths. */
function unpackRk(packed: number): number {
  double.setInt32(0, packed & ~3);
  const value = packed & 2 ? packed >> 2 : double.getFloat64(0);
  return packed & 1 ? value / 100 : value;
}

const truthCell = (value: number): string => (value ? 'TRUE' : 'FALSE');

/** A formula's saved result, where it is no number. A text follows in a record of its own. */
function formulaText(stream: Buffer, record: number): string {
  const result = record + HEADER_BYTES + VALUE_AT;
  const [kind, value] = [stream.readUInt8(result), stream.readUInt8(result + 2)];
  if (kind !== 0) return kind === 1 ? truthCell(value) : kind === 2 ? errorCell(value) : '';
  for (let at = recordEnd(stream, record); ; at = recordEnd(stream, at)) {
    const type = stream.readUInt16LE(at);
    if (type === RECORD.string) return new TextCursor(stream, at, 0).next();
    if (type === RECORD.eof || CELL_RECORDS.has(type)) return NO_RESULT;
  }
}

function readCells(book: XlsBook, record: number, row: Row): void {
  const { stream, styles, date1904 } = book;
  const type = stream.readUInt16LE(record);
  const isFormula = FORMULA_RECORDS.includes(type);
  const data = record + HEADER_BYTES;
  const value = data + VALUE_AT;
  let column = stream.readUInt16LE(data + COLUMN_AT);
  const put = (text: string): void => setCell(row, column++, text);
  const putNumber = (amount: number, styleAt: number): void =>
    setNumberCell(row, column++, amount, styles[stream.readUInt16LE(styleAt)], date1904);

  if (type === labelSst) put(book.sharedText(stream.readUInt32LE(value)));
  else if (type === label || type === rString) put(new TextCursor(stream, record, VALUE_AT).next());
  else if (type === boolErr)
    put((stream.readUInt8(value + 1) ? errorCell : truthCell)(stream.readUInt8(value)));
  else if (isFormula && stream.readUInt16LE(value + 6) === NO_NUMBER) put(formulaText(stream, record));
  else if (isFormula || type === number) putNumber(stream.readDoubleLE(value), data + STYLE_AT);
  else {
    const end = recordEnd(stream, record);
    for (let at = data + STYLE_AT; at + STYLED_RK_BYTES <= end; at += STYLED_RK_BYTES) {
      putNumber(unpackRk(stream.readInt32LE(at + 2)), at);
    }
  }
}

export interface LocatedCells {
  /** For each row of the sheet, where the records of its cells begin. */
  recordsByRow: (number[] | undefined)[];
  hiddenRows: Set<number>;
  merges: Merge[];
}

function mergesIn(stream: Buffer, record: number): Merge[] {
  const merges: Merge[] = [];
  const end = recordEnd(stream, record);
  for (let at = record + HEADER_BYTES + 2; at + RANGE_BYTES <= end; at += RANGE_BYTES) {
    const [top, bottom, left, right] = [0, 2, 4, 6].map((offset) => stream.readUInt16LE(at + offset));
    merges.push({ line: top! + 1, column: left!, lines: bottom! - top! + 1, columns: right! - left! + 1 });
  }
  return merges;
}

/** Programs write cells in any order, so all are located before the first row is given. */
export function locateCells(stream: Buffer, sheetStart: number): LocatedCells {
  const { recordsByRow, hiddenRows, merges }: LocatedCells = {
    recordsByRow: [],
    hiddenRows: new Set(),
    merges: [],
  };
  visitRecords(stream, sheetStart, (type, at) => {
    const data = at + HEADER_BYTES;
    if (CELL_RECORDS.has(type)) (recordsByRow[stream.readUInt16LE(data)] ??= []).push(at);
    else if (type === RECORD.mergedCells) merges.push(...mergesIn(stream, at));
    else if (type === RECORD.row && stream.readUInt8(data + ROW_FLAGS_AT) & IS_HIDDEN)
      hiddenRows.add(stream.readUInt16LE(data));
  });
  return { recordsByRow, hiddenRows, merges };
}

export function* xlsRows(
  book: XlsBook,
  { recordsByRow, hiddenRows, merges }: LocatedCells,
): Generator<RowBatch> {
  for (let first = 0; first < recordsByRow.length; first += BATCH_ROWS) {
    const rows = Array.from(recordsByRow.slice(first, first + BATCH_ROWS), (records = [], index) => {
      const row: Row = { line: first + index + 1, cells: [] };
      for (const record of records) readCells(book, record, row);
      if (hiddenRows.has(first + index)) row.isHidden = true;
      return row;
    });
    yield {
      rows: rows.filter(({ cells }) => cells.length > 0),
      merges: first === 0 ? merges : [],
      progress: (first + rows.length) / recordsByRow.length,
    };
  }
}
