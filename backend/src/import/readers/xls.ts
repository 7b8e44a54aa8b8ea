import type { Encoding } from './encoding.js';
import { LIMITS } from './limits.js';
import { damagedWorkbook, passwordProtected, xlsTooLarge } from './readers.messages.js';
import type { Source } from './source.js';
import { styleOfFormatId } from './typed-cells.js';
import type { RowBatch, Sheet, Workbook } from './workbook.js';
import { openLegacyXls } from './xls-legacy.js';
import { HEADER_BYTES, RECORD, TextCursor, visitRecords } from './xls-records.js';
import { locateCells, type LocatedCells, type XlsBook, xlsRows } from './xls-sheet.js';

const EXCEL_97_START = /^0908.{4}0006/;
const WORKSHEET = 0;

/** What is used of SheetJS's reader of compound files, which comes without types. */
interface Containers {
  parse(bytes: Buffer): unknown;
  find(container: unknown, path: string): { content: Buffer | number[] } | null;
}

/** Undefined for any file but a sound container with a workbook. */
async function workbookStream(bytes: Buffer): Promise<Buffer | undefined> {
  // The library is loaded only here, because it is a megabyte of code that the other formats do not need.
  const containers = (await import('@e965/xlsx')).CFB as Containers;
  try {
    const container = containers.parse(bytes);
    const content = (containers.find(container, '/Workbook') ?? containers.find(container, '/Book'))?.content;
    return !content || Buffer.isBuffer(content) ? content : Buffer.from(content);
  } catch {
    return undefined;
  }
}

const explained = (error: unknown): unknown =>
  (error as Error).name === 'RangeError' ? damagedWorkbook() : error;

/** The table of texts is decoded only as far as the rows so far need it. */
function sharedTexts(cursor: TextCursor | undefined): XlsBook['sharedText'] {
  const texts: string[] = [];
  return (index) => {
    if (!cursor) throw damagedWorkbook();
    while (texts.length <= index) texts.push(cursor.next());
    return texts[index]!;
  };
}

function openStream(stream: Buffer): Workbook {
  const sheets: Sheet[] = [];
  const sheetStarts: number[] = [];
  const formatCodes = new Map<number, string>();
  const formatIds: number[] = [];
  let texts: TextCursor | undefined;
  let date1904 = false;
  visitRecords(stream, 0, (type, at) => {
    const data = at + HEADER_BYTES;
    if (type === RECORD.filePass) throw passwordProtected();
    if (type === RECORD.date1904) date1904 = stream.readUInt16LE(data) === 1;
    if (type === RECORD.format)
      formatCodes.set(stream.readUInt16LE(data), new TextCursor(stream, at, 2).next());
    if (type === RECORD.xf) formatIds.push(stream.readUInt16LE(data + 2));
    if (type === RECORD.sst) texts = new TextCursor(stream, at, 8);
    if (type === RECORD.boundSheet && stream.readUInt8(data + 5) === WORKSHEET) {
      sheetStarts.push(stream.readUInt32LE(data));
      sheets.push({
        name: new TextCursor(stream, at, 6).next(1),
        hidden: stream.readUInt8(data + 4) % 4 > 0,
      });
    }
  });
  if (sheets.length === 0) throw damagedWorkbook();

  const styles = formatIds.map((id) => styleOfFormatId(id, formatCodes));
  const book = { stream, styles, date1904, sharedText: sharedTexts(texts) };
  const located: LocatedCells[] = [];
  function* rows(sheet: number): Generator<RowBatch> {
    try {
      yield* xlsRows(book, (located[sheet] ??= locateCells(stream, sheetStarts[sheet]!)));
    } catch (error) {
      throw explained(error);
    }
  }
  return { format: 'xls', sheets, date1904, rows };
}

/** Excel 97 to 2003. SheetJS decodes every cell before it gives one, which takes a full sheet's preview seconds. */
export async function openXls(source: Source, encoding?: Encoding): Promise<Workbook> {
  if (source.size > LIMITS.xlsBytes) throw xlsTooLarge();
  const bytes = await source.read(0, source.size);
  // The oldest versions, and some programs, write the stream without a container.
  const stream = (await workbookStream(bytes)) ?? bytes;
  try {
    return EXCEL_97_START.test(stream.toString('hex', 0, 6))
      ? openStream(stream)
      : await openLegacyXls(stream, encoding);
  } catch (error) {
    throw explained(error);
  }
}
