import type { Localized } from '@kutuk/locale/language';
import { alignedColumns, alignedRows } from './aligned-text.js';
import { delimitedRows, detectDialect, unwrapped, wrappedDialect } from './delimited.js';
import { decodeHead, textOf, type Encoding, type TextPiece } from './encoding.js';
import { EXCEL_XML } from './excel-xml.js';
import { htmlRows } from './html.js';
import { LIMITS } from './limits.js';
import { ODS } from './ods.js';
import { FILE_KINDS, fileTooLarge, noRows, notATable, passwordProtected } from './readers.messages.js';
import { withBlockCache, type Source } from './source.js';
import { ONLY_SHEET, type Workbook } from './workbook.js';
import { openXls } from './xls.js';
import { mainPartOf, openXlsx } from './xlsx.js';
import { openXmlSheets } from './xml-sheets.js';
import { Archive } from './zip.js';

interface OpenOptions {
  encoding?: Encoding | undefined;
  separator?: string | undefined;
}

const HEAD_BYTES = 128 * 1024;
const ZIP = /^504b(0304|0506)/;
const XLS = /^(d0cf11e0a1b11ae1|09(00|02|04|08)(04|06|08|10)00)/;

/** What people upload by mistake, by its first bytes in hexadecimal. */
const OTHER_FILES: [RegExp, Localized][] = [
  [/^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a)/, FILE_KINDS.picture],
  [/^255044462d/, FILE_KINDS.pdf],
  [/^7b5c727466/, FILE_KINDS.rtf],
  [/^(1f8b|526172211a07|377abcaf271c)/, FILE_KINDS.archive],
];

/** Control characters, but for the NULs with which fixed-width exports pad, and a terminal's escapes. */
function isBinary(text: string): boolean {
  const unpadded = text.replaceAll('\0', '');
  const controls =
    unpadded.match(/[^\P{Cc}\t\n\r\f\x80-\x9f]/gu)?.filter((one) => one !== '\x1b').length ?? 0;
  return unpadded.length < text.length / 5 || controls > Math.max(2, unpadded.length / 50);
}

async function openZipped(source: Source): Promise<Workbook> {
  const archive = await Archive.open(source);
  const mainPart = await mainPartOf(archive);
  if (mainPart?.endsWith('.bin')) throw notATable(FILE_KINDS.xlsb);
  if (mainPart && !/^(word|ppt)\//.test(mainPart)) return openXlsx(archive, mainPart);
  if (mainPart) throw notATable(FILE_KINDS.wordOrPowerPoint);
  if (archive.sizeOf('encrypted-package') !== undefined) throw passwordProtected();
  if (archive.sizeOf('content.xml') === undefined) throw notATable(FILE_KINDS.zip);
  return { format: 'ods', ...(await openXmlSheets(() => archive.text('content.xml'), ODS)) };
}

async function openText(source: Source, bytes: Buffer, options: OpenOptions): Promise<Workbook> {
  const { encoding, text: head } = decodeHead(bytes, bytes.length === source.size, options.encoding);
  const text = (): AsyncIterable<TextPiece> => textOf(source, options.encoding);
  if (isBinary(head)) throw notATable();

  if (/^\s*</.test(head)) {
    if (/<(\w+:)?Workbook\b[^>]*office:spreadsheet/.test(head)) {
      const date1904 = /<(\w+:)?Date1904\b/.test(head);
      return { format: 'xml', encoding, date1904, ...(await openXmlSheets(text, EXCEL_XML)) };
    }
    if (/<office:document\b/.test(head))
      return { format: 'ods', encoding, ...(await openXmlSheets(text, ODS)) };
    if (/<frameset\b/i.test(head)) {
      throw notATable(FILE_KINDS.frameset);
    }
    if (/<(!doctype html|html|table|tr)[\s>]/i.test(head)) {
      return { format: 'html', encoding, sheets: ONLY_SHEET, rows: () => htmlRows(text()) };
    }
    if (/^\s*<(\?xml|svg)/.test(head)) throw notATable(FILE_KINDS.xml);
  }
  if (/^\s*(\[\s*[{[]|\{\s*")/.test(head)) throw notATable(FILE_KINDS.json);
  if (/^MIME-Version:/i.test(head)) throw notATable(FILE_KINDS.webArchive);

  return { format: 'csv', encoding, sheets: ONLY_SHEET, ...readerOfLines(head, text, options.separator) };
}

function readerOfLines(
  head: string,
  text: () => AsyncIterable<TextPiece>,
  separator: string | undefined,
): Pick<Workbook, 'separator' | 'rows'> {
  const inner = separator ? undefined : wrappedDialect(head);
  if (inner) return { separator: inner.separator, rows: () => delimitedRows(unwrapped(text()), inner) };
  const starts = separator ? undefined : alignedColumns(head);
  if (starts) return { rows: () => alignedRows(text(), starts) };
  const dialect = detectDialect(head, separator);
  return { separator: dialect.separator, rows: () => delimitedRows(text(), dialect) };
}

/** Tells a file's format by its content. The file's name is ignored, because its extension is often wrong. */
export async function openWorkbook(file: Source, options: OpenOptions = {}): Promise<Workbook> {
  if (file.size > LIMITS.fileBytes) throw fileTooLarge();
  if (file.size === 0) throw noRows();
  const source = withBlockCache(file);
  const head = await source.read(0, Math.min(HEAD_BYTES, source.size));
  const signature = head.toString('hex', 0, 8);

  if (ZIP.test(signature)) return openZipped(source);
  if (XLS.test(signature)) return openXls(source);
  const other = OTHER_FILES.find(([pattern]) => pattern.test(signature));
  if (other) throw notATable(other[1]);
  return openText(source, head, options);
}
