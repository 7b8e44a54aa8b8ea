// npm run bench -- readers [--rows 1000000] [--csv-spectrum FOLDER] [--workbooks FOLDER]
// Times the readers without a database, and checks them against public files where their folders are given.
import { execFileSync } from 'node:child_process';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import yazl from 'yazl';
import { generateResidents } from '../src/demo/generator/generate-residents.js';
import { RESIDENT_HEADERS, residentCells, writeResidentsCsv } from '../src/demo/generator/residents-csv.js';
import { analyse } from '../src/import/table/analyse.js';
import { readRecords } from '../src/import/table/read-records.js';
import { memoryOf } from './support/measure.js';

const { values: options } = parseArgs({
  strict: false,
  options: {
    rows: { type: 'string', default: '1000000' },
    'csv-spectrum': { type: 'string' },
    workbooks: { type: 'string' },
    measure: { type: 'string' },
  },
});

const secondsSince = (start: number) => Number(((performance.now() - start) / 1000).toFixed(2));

/** Runs in a process of its own, so that the peak of memory is the reader's. */
async function measure(path: string) {
  const file = await open(path);
  const { size } = await file.stat();
  const read = async (start: number, end: number) =>
    (await file.read(Buffer.allocUnsafe(end - start), 0, end - start, start)).buffer;

  let start = performance.now();
  const { plan } = await analyse({ size, read });
  const preview = secondsSince(start);
  start = performance.now();
  let records = 0;
  for await (const batch of readRecords({ size, read }, plan)) records += batch.records.length;
  await file.close();
  return {
    records,
    'file MB': Math.round(size / 2 ** 20),
    'preview s': preview,
    'read and clean s': secondsSince(start),
    'peak MB': Math.round(memoryOf(process.pid).peakMb),
  };
}

/** A workbook in the form that Excel saves, with every text in one shared table. */
async function writeXlsx(path: string, count: number) {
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

  const { XLSX_SKELETON } = await import('../test/files/write-file.js');
  const zip = new yazl.ZipFile();
  for (const [name, xml] of Object.entries(XLSX_SKELETON)) zip.addBuffer(Buffer.from(xml), name);
  zip.addReadStream(Readable.from(inChunks(sheet())), 'xl/sheet.xml');
  zip.addReadStream(Readable.from(inChunks(strings())), 'xl/strings.xml');
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(path));
}

/** The least that any reader must do: decode the text and cut it at every line end and comma. */
async function secondsToSplit(path: string) {
  const start = performance.now();
  for await (const text of createReadStream(path, 'utf8'))
    for (const line of text.split('\n')) line.split(',');
  return secondsSince(start);
}

async function timeReaders(count: number) {
  const folder = await mkdtemp(join(tmpdir(), 'kutuk-readers-'));
  const measured = (name: string) => {
    const command = [...process.execArgv, fileURLToPath(import.meta.url), '--measure', join(folder, name)];
    return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
  };
  try {
    await writeResidentsCsv(join(folder, 'list.csv'), { count });
    await writeXlsx(join(folder, 'list.xlsx'), count / 2);
    const results = { CSV: measured('list.csv'), XLSX: measured('list.xlsx') };
    console.table(results);
    const split = await secondsToSplit(join(folder, 'list.csv'));
    const ratio = (results.CSV['read and clean s'] / split).toFixed(1);
    console.log(`A bare split of the CSV takes ${split} s; reading and cleaning takes ${ratio} times that.`);
    if (results.CSV.records !== count || results.XLSX.records !== count / 2)
      throw new Error('Rows were lost.');
  } finally {
    await rm(folder, { recursive: true });
  }
}

if (typeof options.measure === 'string') {
  console.log(JSON.stringify(await measure(options.measure)));
} else {
  const { checkCsvSpectrum, checkWorkbooks } = await import('./reader-checks.js');
  if (typeof options['csv-spectrum'] === 'string') await checkCsvSpectrum(options['csv-spectrum']);
  if (typeof options.workbooks === 'string') await checkWorkbooks(options.workbooks);
  if (Number(options.rows) > 0) await timeReaders(Number(options.rows));
}
