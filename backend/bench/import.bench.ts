// npm run bench -- import [--rows 1000000] [--only csv|xlsx|xls]
// Imports a CSV of that many rows and searches the result, then an XLSX of half as many, and a full XLS.
import { parseArgs } from 'node:util';
import { writeResidentsCsv } from '../src/demo/generator/residents-csv.js';
import {
  generatedCsv,
  importFile,
  type KutukProcess,
  startKutuk,
  undoImport,
} from '../test/support/index.js';
import { copySeconds } from './import/copy-baseline.js';
import { measureRegister } from './import/register-latency.js';
import { timeImport } from './import/time-import.js';
import { comeToRest, figure, percentile, timed, withScratchFile } from './support/index.js';
import { writeFullXls, writeXlsx } from './support/residents-workbook.js';

const { values: options } = parseArgs({
  strict: false,
  options: { rows: { type: 'string', default: '1000000' }, only: { type: 'string' } },
});
const rows = Number(options.rows);

async function csv(kutuk: KutukProcess, path: string) {
  const tenant = await kutuk.createTenant();
  await writeResidentsCsv(path, { count: rows });
  const run = await timeImport(kutuk, tenant, path);
  console.log(`CSV of ${rows} rows: ${JSON.stringify(run.counts)}`);
  figure('upload', run.uploadSeconds, 's');
  figure('preview, after the upload', run.previewSeconds, 's', 2);
  figure('upload to done', run.seconds, 's');
  figure('peak memory of the process', run.peakMb, 'MB', 600);
  figure('a page of the list meanwhile, p95', percentile(run.listTimes, 95), 'ms', 200);
  figure('a page of the list meanwhile, slowest', Math.max(...run.listTimes), 'ms');

  // More rows are imported in place of the skipped repeats, so that the register has the full number.
  const missing = rows - run.counts.created;
  if (missing > 0)
    await importFile(tenant.admin, generatedCsv({ count: missing, seed: 2 }), { onExisting: 'add' });
  await comeToRest(kutuk);
  const copy = await copySeconds(kutuk.databaseUrl, run.id);
  figure('COPY of the stored rows, no index', copy.bare, 's');
  figure('COPY of the stored rows, the same indexes', copy.indexed, 's');
  figure('import / indexed COPY', run.seconds / copy.indexed, 'x', 2);

  await measureRegister(kutuk, tenant);

  const again = await timed(() => importFile(tenant.admin, { path }));
  if (again.result.counts.created > 0) throw new Error('The same file created records again');
  figure('the same file again', again.ms / 1000, 's');
  figure('undo', (await timed(() => undoImport(tenant.admin, run.id))).ms / 1000, 's');
}

async function workbook(kutuk: KutukProcess, path: string, format: string) {
  const run = await timeImport(kutuk, await kutuk.createTenant(), path);
  console.log(`\n${format} of ${run.counts.rows} rows`);
  figure('preview, after the upload', run.previewSeconds, 's', 2);
  figure('upload to done', run.seconds, 's');
  figure('peak memory of the process', run.peakMb, 'MB', 1000);
}

async function xlsx(kutuk: KutukProcess, path: string) {
  await writeXlsx(path, Math.ceil(rows / 2));
  await workbook(kutuk, path, 'XLSX');
}

async function xls(kutuk: KutukProcess, path: string) {
  await writeFullXls(path);
  await workbook(kutuk, path, 'XLS');
}

for (const part of [csv, xlsx, xls].filter(({ name }) => !options.only || name === options.only)) {
  const kutuk = await startKutuk();
  await withScratchFile(`residents.${part.name}`, (path) => part(kutuk, path)).finally(() => kutuk.stop());
}
