import type { CellObject, WorkBook } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { type Encoding, ENCODINGS } from './encoding.js';
import { FILE_KINDS, damagedWorkbook, notATable, passwordProtected } from './readers.messages.js';
import { errorCell, setNumberCell, styleOfFormat } from './typed-cells.js';
import { setCell, type Row, type RowBatch, type Workbook } from './workbook.js';
import { codePageOf, LATIN_1, withoutCodePage } from './xls-code-page.js';

const BATCH_ROWS = 2000;

type Grid = ((CellObject | undefined)[] | undefined)[];

async function parse(bytes: Buffer): Promise<WorkBook> {
  const sheetjs = await import('@e965/xlsx');
  sheetjs.set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs'));
  try {
    return sheetjs.read(bytes, {
      dense: true,
      codepage: LATIN_1,
      // Hidden rows are reported only with the styles.
      cellStyles: true,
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
  decode: (text: string) => string,
): void {
  if (type === 'e') setCell(row, column, errorCell(Number(value)));
  else if (typeof value === 'number')
    setNumberCell(row, column, value, styleOfFormat(String(format ?? '')), date1904);
  else if (typeof value === 'boolean') setCell(row, column, value ? 'TRUE' : 'FALSE');
  else if (typeof value === 'string') setCell(row, column, decode(value));
}

/** The formats from before Excel 97, which some programs still write. They are parsed whole. */
export async function openLegacyXls(bytes: Buffer, chosen?: Encoding): Promise<Workbook> {
  const { stream, declared } = withoutCodePage(bytes);
  const book = await parse(stream);
  const gridOf = (name: string): Grid => book.Sheets[name]?.['!data'] ?? [];
  const texts = book.SheetNames.flatMap((name) => gridOf(name).flat())
    .map((cell) => cell?.v)
    .filter((value) => typeof value === 'string' && /[^\0-\x7f]/.test(value));
  const encoding = chosen ?? codePageOf(Buffer.from(texts.join(' '), 'latin1'), declared);
  const decode = (text: string): string => iconv.decode(Buffer.from(text, 'latin1'), encoding);
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);

  function* rows(sheet: number): Generator<RowBatch> {
    const content = book.Sheets[book.SheetNames[sheet]!];
    const grid = gridOf(book.SheetNames[sheet]!);
    const merges = (content?.['!merges'] ?? []).map(({ s: first, e: last }) => ({
      line: first.r + 1,
      column: first.c,
      lines: last.r - first.r + 1,
      columns: last.c - first.c + 1,
    }));
    for (let start = 0; start < grid.length; start += BATCH_ROWS) {
      const batch = Array.from(grid.slice(start, start + BATCH_ROWS), (cells, index) => {
        const row: Row = { line: start + index + 1, cells: [] };
        cells?.forEach((cell, column) => cell && putCell(row, column, cell, date1904, decode));
        if (content?.['!rows']?.[start + index]?.hidden) row.isHidden = true;
        return row;
      });
      yield {
        rows: batch.filter(({ cells }) => cells.length > 0),
        merges: start === 0 ? merges : [],
        progress: (start + batch.length) / grid.length,
      };
    }
  }

  return {
    format: 'xls',
    sheets: book.SheetNames.map((name, index) => ({
      name: decode(name),
      hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
    })),
    encoding: ENCODINGS.find((name) => name === encoding),
    isCodePageAssumed: !chosen && texts.length > 0 && encoding !== declared,
    date1904,
    rows,
  };
}
