import { alignedColumns, alignedRows } from './aligned-text.js';
import { delimitedRows, detectDialect, unwrapped, wrappedDialect } from './delimited.js';
import { decodeHead, textOf, type Encoding, type TextPiece } from './encoding.js';
import { EXCEL_XML } from './excel-xml.js';
import { htmlRows } from './html.js';
import { LIMITS } from './limits.js';
import { ODS } from './ods.js';
import { otherBinaryFile, otherTextFile } from './other-files.js';
import { ReadError } from './read-error.js';
import { FILE_KINDS, fileTooLarge, noRows, notATable, passwordProtected } from './readers.messages.js';
import { withBlockCache, type Source } from './source.js';
import { ONLY_SHEET, type Workbook } from './workbook.js';
import { openXls } from './xls.js';
import { mainPartOf, openXlsx } from './xlsx.js';
import { openXmlSheets } from './xml-sheets.js';
import { visitTags } from './xml.js';
import { Archive } from './zip.js';

interface OpenOptions {
  encoding?: Encoding | undefined;
  separator?: string | undefined;
}

const HEAD_BYTES = 128 * 1024;
const ODS_MANIFEST = 'META-INF/manifest.xml';
const ZIP = /^504b(0304|0506)/;
const XLS = /^(d0cf11e0a1b11ae1|09(00|02|04|08)(04|06|08|10)00)/;

/** Control characters, but for the NULs with which fixed-width exports pad, and a terminal's escapes. */
function isBinary(text: string): boolean {
  const unpadded = text.replaceAll('\0', '');
  const controls =
    unpadded.match(/[^\P{Cc}\t\n\r\f\x80-\x9f]/gu)?.filter((one) => one !== '\x1b').length ?? 0;
  return unpadded.length < text.length / 5 || controls > Math.max(2, unpadded.length / 50);
}

async function openOds(archive: Archive): Promise<Workbook> {
  let isSpreadsheet = true;
  if (archive.sizeOf(ODS_MANIFEST) !== undefined) {
    await visitTags(archive.text(ODS_MANIFEST), (name, attributes) => {
      if (name === 'encryption-data') throw passwordProtected();
      if (attributes['manifest:full-path'] === '/')
        isSpreadsheet = attributes['manifest:media-type']?.includes('spreadsheet') ?? true;
    });
  }
  try {
    return { format: 'ods', ...(await openXmlSheets(() => archive.text('content.xml'), ODS)) };
  } catch (error) {
    // A text document is read if it has a table.
    const hasNoTable = error instanceof ReadError && error.code === 'no_rows';
    throw hasNoTable && !isSpreadsheet ? notATable(FILE_KINDS.otherOpenDocument) : error;
  }
}

async function openZipped(source: Source): Promise<Workbook> {
  const archive = await Archive.open(source);
  const mainPart = await mainPartOf(archive);
  if (mainPart?.endsWith('.bin')) throw notATable(FILE_KINDS.xlsb);
  if (mainPart && !/^(word|ppt)\//.test(mainPart)) return openXlsx(archive, mainPart);
  if (mainPart) throw notATable(FILE_KINDS.wordOrPowerPoint);
  if (archive.sizeOf('encrypted-package') !== undefined) throw passwordProtected();
  if (archive.sizeOf('content.xml') === undefined) throw notATable(FILE_KINDS.zip);
  return openOds(archive);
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
  const other = otherTextFile(head);
  if (other) throw notATable(other);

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
  if (XLS.test(signature)) return openXls(source, options.encoding);
  const other = otherBinaryFile(head);
  if (other) throw notATable(other);
  return openText(source, head, options);
}
