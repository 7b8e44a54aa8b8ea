// Exports, counts and questions over a large register: npm run bench -- reports [--rows 1000000]
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { FIELDS } from '../src/catalogue/citizen-fields.js';
import { writeResidentsCsv } from '../src/demo/generator/residents-csv.js';
import { type Client, importFile, type KutukProcess, startKutuk } from '../test/support/index.js';
import { figure, memoryOf, percentile, timed, withScratchFile } from './support/index.js';

const count = Number(parseArgs({ options: { rows: { type: 'string', default: '1000000' } } }).values.rows);
/** Peak memory at an export's end, as a multiple of that at its first fifth. */
const MOST_GROWTH = 1.25;

/** The same rows in the same order, with nothing decrypted, worded or escaped. */
async function plainCopy(databaseUrl: string) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  const columns = Object.values(FIELDS).map(({ column }) => column);
  const select = `SELECT ${columns} FROM citizens WHERE deleted_at IS NULL ORDER BY tenant_id, family_sort, given_sort, id`;
  const { ms } = await timed(() =>
    client.query(copyTo(`COPY (${select}) TO STDOUT (FORMAT csv)`)).forEach(() => {}),
  );
  await client.end();
  return ms;
}

async function measureExport(api: KutukProcess, clerk: Client, format: string, copyMs: number) {
  const samples: { bytes: number; peakMb: number }[] = [];
  const waits: number[] = [];
  let [bytes, lines, isDone] = [0, 0, false];
  const watching = (async () => {
    while (!isDone) {
      waits.push((await timed(() => clerk.get('/citizens?limit=20'))).ms);
      samples.push({ bytes, peakMb: memoryOf(api.child.pid!).peakMb });
      await setTimeout(100);
    }
  })();
  const { ms } = await timed(async () => {
    const response = await clerk.fetch('POST', '/reports/export', { format });
    if (!response.ok) throw new Error(`The export answered ${response.status}`);
    for await (const chunk of response.body!) {
      bytes += chunk.length;
      for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
    }
  }).finally(() => (isDone = true));
  await watching;
  if (format === 'csv' && lines !== count + 1) throw new Error(`The export has ${lines} lines`);

  const { peakMb } = memoryOf(api.child.pid!);
  const earlyMb = samples.find((sample) => sample.bytes >= bytes / 5)?.peakMb ?? NaN;
  figure(`${format}: export of ${(bytes / 2 ** 20).toFixed(0)} MB`, ms / 1000, 's');
  figure(`${format}: against the plain COPY`, ms / copyMs, '×');
  figure(`${format}: the API process's peak memory`, peakMb, 'MB');
  figure(`${format}: that peak against the peak at a fifth of the file`, peakMb / earlyMb, '×', MOST_GROWTH);
  figure(`${format}: a page of the list meanwhile, p95`, percentile(waits, 95), 'ms');
}

async function measureCounts(clerk: Client) {
  for (const groupBy of [['district'], ['ageGroup', 'gender'], ['neighbourhood']]) {
    const { ms } = await timed(() => clerk.post('/reports/preview', { groupBy }));
    figure(`count by ${groupBy.join(' and ')}, not cached`, ms, 'ms');
  }
  for (const text of ["Ankara'da 65 yaş ve üzeri kadınlar", 'soyadı Kaya olanlar', 'Sivas doğumlular']) {
    figure(`search “${text}”, not cached`, (await timed(() => clerk.post('/search', { text }))).ms, 'ms');
  }
}

const kutuk = await startKutuk();
try {
  const tenant = await kutuk.createTenant();
  await withScratchFile('residents.csv', async (path) => {
    await writeResidentsCsv(path, { count, duplicateRate: 0 });
    await importFile(tenant.admin, { path }, { onExisting: 'add' });
  });
  // Fresh API processes take over, so that neither the import's memory nor the scan for duplicates is measured.
  await kutuk.kill();
  await kutuk.sql('VACUUM ANALYZE citizens, register_tallies');
  const copyMs = await plainCopy(kutuk.databaseUrl);
  figure(`plain COPY of ${count} residents`, copyMs / 1000, 's');

  for (const format of ['csv', 'xlsx']) {
    const api = await startKutuk({ command: 'api', beside: kutuk });
    try {
      const clerk = await api.signIn(tenant.email);
      await measureExport(api, clerk, format, copyMs);
      if (format === 'csv') await measureCounts(clerk);
    } finally {
      await api.stop();
    }
  }
} finally {
  await kutuk.stop();
}
