import type { CellObject, WorkBook } from '@e965/xlsx';
import { FILE_KINDS, damagedWorkbook, notATable, passwordProtected } from './readers.messages.js';
import { errorCell, setNumberCell, styleOfFormat } from './typed-cells.js';
import { setCell, type Row, type RowBatch, type Workbook } from './workbook.js';

const BATCH_ROWS = 2000;

async function parse(bytes: Buffer): Promise<WorkBook> {
  const sheetjs = await import('@e965/xlsx');
  sheetjs.set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs'));
  try {
    return sheetjs.read(bytes, {
      dense: true,
      cellNF: true,
      cellText: false,
      cellFormula: false,
    });
  } catch (error) {
    const reason = String(error);
    if (/password|encrypt/i.test(reason)) throw passwordProtected();
    if (!/Cannot find Workbook stream/.test(reason)) throw damagedWorkbook();
    throw notATable(FILE_KINDS.otherOffice);
  }
}

function putCell(
  row: Row,
  column: number,
  { t: type, v: value, z: format }: CellObject,
  date1904: boolean,
): void {
  if (type === 'e') setCell(row, column, errorCell(Number(value)));
  else if (typeof value === 'number')
    setNumberCell(row, column, value, styleOfFormat(String(format ?? '')), date1904);
  else if (typeof value === 'boolean') setCell(row, column, value ? 'TRUE' : 'FALSE');
  else if (typeof value === 'string') setCell(row, column, value);
}

/** The formats from before Excel 97, which some programs still write. They are parsed whole. */
export async function openLegacyXls(bytes: Buffer): Promise<Workbook> {
  const book = await parse(bytes);
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);

  function* rows(sheet: number): Generator<RowBatch> {
    const content = book.Sheets[book.SheetNames[sheet]!];
    const grid = (content?.['!data'] ?? []) as ((CellObject | undefined)[] | undefined)[];
    for (let start = 0; start < grid.length; start += BATCH_ROWS) {
      const batch = Array.from(grid.slice(start, start + BATCH_ROWS), (cells, index) => {
        const row: Row = { line: start + index + 1, cells: [] };
        cells?.forEach((cell, column) => cell && putCell(row, column, cell, date1904));
        return row;
      });
      yield {
        rows: batch.filter(({ cells }) => cells.length > 0),
        progress: (start + batch.length) / grid.length,
      };
    }
  }

  return {
    format: 'xls',
    sheets: book.SheetNames.map((name, index) => ({
      name,
      hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
    })),
    date1904,
    rows,
  };
}
