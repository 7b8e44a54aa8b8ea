import type { Localized } from '@kutuk/locale/language';
import { alignedColumns, alignedRows } from './aligned-text.js';
import { delimitedRows, detectDialect, unwrapped, wrappedDialect } from './delimited.js';
import { decodeHead, textOf, type Encoding, type TextPiece } from './encoding.js';
import { EXCEL_XML } from './excel-xml.js';
import { htmlRows } from './html.js';
import { LIMITS } from './limits.js';
import { ODS } from './ods.js';
import { fileTooLarge, noRows, notATable, passwordProtected } from './read-error.js';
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
  [/^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a)/, { tr: 'resim', en: 'a picture' }],
  [/^255044462d/, { tr: 'PDF belgesi', en: 'a PDF document' }],
  [/^7b5c727466/, { tr: 'RTF belgesi', en: 'an RTF document' }],
  [/^(1f8b|526172211a07|377abcaf271c)/, { tr: 'sıkıştırılmış arşiv', en: 'a compressed archive' }],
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
  if (mainPart?.endsWith('.bin')) throw notATable({ tr: 'XLSB', en: 'XLSB' });
  if (mainPart && !/^(word|ppt)\//.test(mainPart)) return openXlsx(archive, mainPart);
  if (mainPart) throw notATable({ tr: 'Word ya da PowerPoint belgesi', en: 'a Word or PowerPoint document' });
  if (archive.sizeOf('encrypted-package') !== undefined) throw passwordProtected();
  if (archive.sizeOf('content.xml') === undefined) throw notATable({ tr: 'ZIP arşivi', en: 'a ZIP archive' });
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
      throw notATable({
        tr: 'verisi ayrı bir klasörde duran web sayfası',
        en: 'a web page with its data in a folder',
      });
    }
    if (/<(!doctype html|html|table|tr)[\s>]/i.test(head)) {
      return { format: 'html', encoding, sheets: ONLY_SHEET, rows: () => htmlRows(text()) };
    }
    if (/^\s*<(\?xml|svg)/.test(head)) throw notATable({ tr: 'XML belgesi', en: 'an XML document' });
  }
  if (/^\s*(\[\s*[{[]|\{\s*")/.test(head)) throw notATable({ tr: 'JSON belgesi', en: 'a JSON document' });
  if (/^MIME-Version:/i.test(head)) throw notATable({ tr: 'web arşivi', en: 'a web archive' });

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

/** Tells a file's format by its content. Its name is never asked for, since it so often lies. */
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
