// npm run bench -- readers [--rows 1000000] [--csv-spectrum FOLDER] [--workbooks FOLDER]
// Times the readers without a database, and checks them against public files where their folders are given.
import { execFileSync } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeResidentsCsv } from '../src/demo/generator/residents-csv.js';
import { openWorkbook } from '../src/import/readers/open-workbook.js';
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
  const { plan } = await analyse(await openWorkbook({ size, read }));
  const preview = secondsSince(start);
  start = performance.now();
  let records = 0;
  for await (const batch of readRecords(await openWorkbook({ size, read }), plan))
    records += batch.records.length;
  await file.close();
  return {
    records,
    'file MB': Math.round(size / 2 ** 20),
    'preview s': preview,
    'read and clean s': secondsSince(start),
    'peak MB': Math.round(memoryOf(process.pid).peakMb),
  };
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
    const { writeFullXls, writeXlsx } = await import('./support/residents-workbook.js');
    await writeXlsx(join(folder, 'list.xlsx'), count / 2);
    await writeFullXls(join(folder, 'list.xls'));
    const results = { CSV: measured('list.csv'), XLSX: measured('list.xlsx'), XLS: measured('list.xls') };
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
