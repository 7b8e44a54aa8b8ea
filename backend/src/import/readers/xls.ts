import type { CellObject, WorkBook } from '@e965/xlsx';
import { LIMITS } from './limits.js';
import { damagedWorkbook, notATable, passwordProtected, xlsTooLarge } from './read-error.js';
import type { Source } from './source.js';
import { numberCell, styleOfFormat } from './typed-cells.js';
import { setCell, type Row, type RowBatch, type Workbook } from './workbook.js';

const BATCH_ROWS = 2000;
const ERROR_TEXTS: Record<number, string> = { 0x07: '#DIV/0!', 0x17: '#REF!', 0x1d: '#NAME?', 0x2a: '#N/A' };

async function parse(bytes: Buffer, maxRows: number | undefined): Promise<WorkBook> {
  // A megabyte of code, which the other formats do not need.
  const sheetjs = await import('@e965/xlsx');
  sheetjs.set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs'));
  try {
    return sheetjs.read(bytes, {
      dense: true,
      cellNF: true,
      cellText: false,
      cellFormula: false,
      sheetRows: maxRows,
    });
  } catch (error) {
    const reason = String(error);
    if (/password|encrypt/i.test(reason)) throw passwordProtected();
    if (!/Cannot find Workbook stream/.test(reason)) throw damagedWorkbook();
    throw notATable({ tr: 'Excel dışı bir Office belgesi', en: 'an Office document other than a workbook' });
  }
}

function textOfCell({ t: type, v: value, z: format }: CellObject, date1904: boolean): string {
  if (type === 'e') return ERROR_TEXTS[Number(value)] ?? '#VALUE!';
  if (typeof value === 'number') return numberCell(value, styleOfFormat(String(format ?? '')), date1904);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'string' ? value : '';
}

/** Excel 97 to 2003. It is parsed whole, unless only the first `maxRows` of each sheet are wanted. */
export async function openXls(source: Source, maxRows?: number): Promise<Workbook> {
  if (source.size > LIMITS.xlsBytes) throw xlsTooLarge();
  const book = await parse(await source.read(0, source.size), maxRows);
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);

  function* rows(sheet: number): Generator<RowBatch> {
    const content = book.Sheets[book.SheetNames[sheet]!];
    const grid = (content?.['!data'] ?? []) as ((CellObject | undefined)[] | undefined)[];
    const height = Number(/\d+$/.exec(String(content?.['!fullref']))?.[0] ?? grid.length);
    for (let start = 0; start < grid.length; start += BATCH_ROWS) {
      const batch = Array.from(grid.slice(start, start + BATCH_ROWS), (cells, index) => {
        const row: Row = { line: start + index + 1, cells: [] };
        cells?.forEach((cell, column) => setCell(row, column, cell ? textOfCell(cell, date1904) : ''));
        return row;
      });
      yield {
        rows: batch.filter(({ cells }) => cells.length > 0),
        progress: (start + batch.length) / height,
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
