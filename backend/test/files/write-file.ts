import { buffer } from 'node:stream/consumers';
import * as sheetjs from '@e965/xlsx';
import yazl from 'yazl';

export const BOOK_TYPES = ['xlsx', 'biff8', 'ods', 'fods', 'xlml'] as const;

/** A workbook as another program writes it. A cell is a value, or a SheetJS cell with its number format. */
export function workbookOf(
  sheets: Record<string, unknown[][]>,
  bookType: (typeof BOOK_TYPES)[number] = 'xlsx',
  { date1904 = false, sharedStrings = true } = {},
): Buffer {
  const book = sheetjs.utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    sheetjs.utils.book_append_sheet(book, sheetjs.utils.aoa_to_sheet(rows), name);
  }
  book.Workbook = { WBProps: { date1904 } };
  return sheetjs.write(book, { type: 'buffer', bookType, bookSST: sharedStrings });
}

export function csvOf(rows: string[][], { separator = ',', lineEnd = '\n', quoteAll = false } = {}): string {
  const quoted = (cell: string) =>
    quoteAll || /["\r\n]/.test(cell) || cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return rows.map((cells) => cells.map(quoted).join(separator) + lineEnd).join('');
}

export function htmlOf(rows: string[][]): string {
  const escaped = (cell: string) => cell.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const lines = rows.map((cells) => `<tr>${cells.map((cell) => `<td>${escaped(cell)}</td>`).join('')}</tr>`);
  return `<html><body><table>${lines.join('\n')}</table></body></html>`;
}

export function zipOf(parts: Record<string, string | Buffer>): Promise<Buffer> {
  const zip = new yazl.ZipFile();
  for (const [path, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), path);
  zip.end();
  return buffer(zip.outputStream);
}

/** The fewest other parts that an XLSX needs beside xl/sheet.xml and xl/strings.xml. */
export const XLSX_SKELETON = {
  'xl/workbook.xml': '<workbook><sheets><sheet name="Liste" r:id="a"/></sheets></workbook>',
  'xl/_rels/workbook.xml.rels': `<Relationships>
    <Relationship Id="a" Type="relationships/worksheet" Target="/xl/sheet.xml"/>
    <Relationship Id="b" Type="relationships/sharedStrings" Target="strings.xml"/>
  </Relationships>`,
};

/** An XLSX around hand-written XML, for the forms that SheetJS does not write. */
export function xlsxAround(sheet: string, sharedStrings = '<sst/>'): Promise<Buffer> {
  return zipOf({ ...XLSX_SKELETON, 'xl/sheet.xml': sheet, 'xl/strings.xml': sharedStrings });
}
