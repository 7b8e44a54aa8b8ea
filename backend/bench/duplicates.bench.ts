// npm run bench -- duplicates [--residents FOLDER] [--linkage FOLDER] [--rows 100000,1000000] [--baseline CHECKOUT]
//   [--added 1000] [--baseline-limit 300]
// Imports each set into a real server, and scores and times the scan that follows the import.
// `--rows 1000000` with no folder runs only the million.
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { generateResidents } from '../src/demo/generator/generate-residents.js';
import { residentsCsv, writeResidentsCsv } from '../src/demo/generator/residents-csv.js';
import { type Client, eventually, importFile, type KutukProcess, startKutuk } from '../test/support/index.js';
import { type LabelledSet, linkageSets, residentsSet } from './duplicate-sets.js';
import { accuracy } from './pair-accuracy.js';
import { memoryOf, timed, withScratchFile } from './support/index.js';

const { values: options } = parseArgs({
  strict: false,
  options: {
    residents: { type: 'string' },
    linkage: { type: 'string' },
    rows: { type: 'string', default: '100000,1000000' },
    added: { type: 'string', default: '1000' },
    baseline: { type: 'string' },
    'baseline-limit': { type: 'string', default: '300' },
  },
});

const BASELINE_ROWS = 100_000;
const ADDED_ROWS = Number(options.added);
const QUERY_CANCELED = '57014';

function target(claim: string, holds: boolean) {
  console.log(`${holds ? 'met   ' : 'MISSED'}  ${claim}`);
  if (!holds) process.exitCode = 1;
}

async function withServer<T>(work: (kutuk: KutukProcess, admin: Client) => Promise<T>, main?: string) {
  const kutuk = await startKutuk({ main });
  try {
    return await work(kutuk, (await kutuk.createTenant()).admin);
  } finally {
    await kutuk.stop();
  }
}

/** From the end of the import, when the scan is queued, until its pairs are stored. */
async function scanSeconds(admin: Client) {
  const { id } = (await admin.get('/duplicates/summary')).scan;
  const scan = await eventually(async () => {
    const state = await admin.get(`/duplicates/scans/${id}`);
    return state.status !== 'running' && state;
  }, 900_000);
  if (scan.status !== 'done') throw new Error('The scan failed');
  return (Date.parse(scan.finishedAt) - Date.parse(scan.createdAt)) / 1000;
}

const show = (name: string, figures: Record<string, number>) =>
  console.log(
    `${name}: ${Object.entries(figures)
      .map(([label, value]) => `${label} ${Number(value.toFixed(4))}`)
      .join(', ')}`,
  );

async function score({ name, csv, mapping, personOf, leastF1, leastPrecision }: LabelledSet) {
  await withServer(async (_, admin) => {
    await importFile(admin, csv, { mapping, onExisting: 'add' });
    const seconds = await scanSeconds(admin);
    const pairs = await admin.all('/duplicates?verdict=likely');
    const people = csv
      .split('\n')
      .slice(1)
      .map((line) => personOf(line.split(',')[0]!));
    const figures = accuracy(
      people,
      pairs.map(({ a, b }) => [personOf(a.externalId), personOf(b.externalId)]),
    );
    show(name, { records: people.length, ...figures, 'scan s': seconds });
    target(`F1 of at least ${leastF1}`, figures.f1 >= leastF1);
    if (leastPrecision)
      target(`precision of at least ${leastPrecision}`, figures.precision >= leastPrecision);
  });
}

/** Only the join is timed. It compares names alone, at a threshold that is strict and so quick. */
async function trigramJoinSeconds(kutuk: KutukProcess, limit: number) {
  await kutuk.sql('CREATE EXTENSION IF NOT EXISTS pg_trgm');
  await kutuk.sql('CREATE TABLE names AS SELECT id, name_key COLLATE "default" AS name FROM citizens');
  await kutuk.sql('CREATE INDEX ON names USING gin (name gin_trgm_ops); ANALYZE names');
  const start = performance.now();
  try {
    await kutuk.sql(`SET statement_timeout = '${limit}s'; SET pg_trgm.similarity_threshold = 0.7;
      SELECT count(*) FROM names a JOIN names b ON a.name % b.name AND a.id < b.id`);
  } catch (error: any) {
    if (error.code !== QUERY_CANCELED) throw error;
    console.log(`The pg_trgm join was stopped after ${limit} s, so its time is a lower bound.`);
  }
  return (performance.now() - start) / 1000;
}

async function scanGenerated(kutuk: KutukProcess, admin: Client, count: number, name: string) {
  await withScratchFile('residents.csv', async (path) => {
    await writeResidentsCsv(path, { count });
    await importFile(admin, { path }, { onExisting: 'add' });
  });
  const seconds = await scanSeconds(admin);
  const megabytes = Math.round(memoryOf(kutuk.child.pid!).peakMb);
  const people = Array.from(generateResidents({ count }), ({ person }) => person);
  const pairs = await kutuk.sql(
    `SELECT substr(a.external_id, 2)::int - 1 AS a, substr(b.external_id, 2)::int - 1 AS b
     FROM duplicate_pairs JOIN citizens a ON a.id = a_id JOIN citizens b ON b.id = b_id WHERE verdict = 'likely'`,
  );
  const figures = accuracy(
    people,
    pairs.map(({ a, b }) => [people[a], people[b]]),
  );
  show(name, { records: count, 'scan s': seconds, 'peak MB': megabytes, ...figures });
  return { seconds, megabytes, f1: figures.f1 };
}

/** Half of the rows are new people. The others are in the register, and come without their number and phone. */
async function timeSmallImport(kutuk: KutukProcess, admin: Client, count: number) {
  const rows = [...generateResidents({ count: ADDED_ROWS / 2, seed: 2 })];
  for (const resident of generateResidents({ count })) {
    if (rows.push({ ...resident, nationalId: null, phone: null }) === ADDED_ROWS) break;
  }
  const csv = [...residentsCsv(rows.map((row) => ({ ...row, externalId: `N${row.externalId}` })))].join('');
  const { result, ms } = await timed(() => importFile(admin, csv, { onExisting: 'add' }));
  const seconds = await scanSeconds(admin);
  const [{ paired }] = await kutuk.sql(
    `SELECT count(DISTINCT c.id)::int AS paired FROM citizens c JOIN (SELECT unnest(ARRAY[a_id, b_id]) AS id, verdict FROM duplicate_pairs) p USING (id)
     WHERE c.source_import_id = $1 AND verdict = 'likely'`,
    [result.id],
  );
  show(`${ADDED_ROWS} rows more`, { 'import s': ms / 1000, 'scan s': seconds, 'in a likely pair': paired });
  target('their pairs in 10 s', seconds <= 10 && paired >= 0.48 * ADDED_ROWS);
}

async function time(count: number) {
  const release = baseline && join(resolve(baseline), 'backend/dist/main.js');
  const old =
    release && (await withServer((kutuk, admin) => scanGenerated(kutuk, admin, count, 'Baseline'), release));
  return withServer(async (kutuk, admin) => {
    const { seconds, megabytes, f1 } = await scanGenerated(kutuk, admin, count, 'Generated');
    if (old) show('Against the baseline', { time: seconds / old.seconds, F1: f1 - old.f1 });
    if (count === 1_000_000) {
      target('a scan in 120 s', seconds <= 120);
      target('in 2 GB, the import before it included', megabytes <= 2000);
      if (old) target("in half of the baseline's time", seconds <= old.seconds / 2);
      if (old) target("with the baseline's F1, to three places", f1 >= old.f1 - 0.0005);
    }
    const limit = Number(options['baseline-limit']);
    if (count === BASELINE_ROWS && limit > 0) {
      const joinSeconds = await trigramJoinSeconds(kutuk, limit);
      show('pg_trgm self-join', { s: joinSeconds, 'times the scan': joinSeconds / seconds });
      target('at least 10 times faster than the join', joinSeconds >= 10 * seconds);
    }
    await timeSmallImport(kutuk, admin, count);
    return seconds;
  });
}

const { residents, linkage, rows, baseline } = options as Record<string, string | undefined>;
for (const set of [
  ...(residents ? [residentsSet(residents)] : []),
  ...(linkage ? linkageSets(linkage) : []),
]) {
  await score(set);
}
const seconds = new Map<number, number>();
for (const count of rows!.split(',').map(Number).filter(Boolean)) seconds.set(count, await time(count));
const growth = seconds.get(1_000_000)! / seconds.get(BASELINE_ROWS)!;
if (growth) target(`ten times the records in at most 15 times the time (${growth.toFixed(1)})`, growth <= 15);
