import { createWriteStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';
import { generateResidents } from '../../src/demo/generator/generate-residents.js';
import { RESIDENT_HEADERS, residentCells } from '../../src/demo/generator/residents-csv.js';
import { xlsOf } from '../../test/files/write-xls.js';

/** A workbook in the form that Excel saves, with every text in one shared table. */
export async function writeXlsx(path: string, count: number) {
  const texts = new Map<string, number>();
  const rowXml = (cells: readonly string[], line: number) => {
    const xml = cells.map((text, column) => {
      if (!texts.has(text)) texts.set(text, texts.size);
      return text && `<c r="${String.fromCharCode(65 + column)}${line}" t="s"><v>${texts.get(text)}</v></c>`;
    });
    return `<row r="${line}">${xml.join('')}</row>`;
  };
  function* sheet() {
    let line = 1;
    yield `<worksheet><sheetData>${rowXml(RESIDENT_HEADERS, line)}`;
    for (const resident of generateResidents({ count })) yield rowXml(residentCells(resident), ++line);
    yield '</sheetData></worksheet>';
  }
  function* strings() {
    yield '<sst>';
    for (const text of texts.keys())
      yield `<si><t>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></si>`;
    yield '</sst>';
  }
  function* inChunks(parts: Iterable<string>) {
    let chunk = '';
    for (const part of parts) {
      if ((chunk += part).length < 65_536) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  }

  const { XLSX_SKELETON } = await import('../../test/files/write-file.js');
  const zip = new yazl.ZipFile();
  for (const [name, xml] of Object.entries(XLSX_SKELETON)) zip.addBuffer(Buffer.from(xml), name);
  zip.addReadStream(Readable.from(inChunks(sheet())), 'xl/sheet.xml');
  zip.addReadStream(Readable.from(inChunks(strings())), 'xl/strings.xml');
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(path));
}

/** An Excel 97 workbook with as many rows as the format has room for. */
export function writeFullXls(path: string) {
  return writeFile(
    path,
    xlsOf([RESIDENT_HEADERS, ...[...generateResidents({ count: 65_535 })].map(residentCells)]),
  );
}
