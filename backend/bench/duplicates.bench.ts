// npm run bench -- duplicates [--residents FOLDER] [--linkage FOLDER] [--rows 100000,1000000] [--baseline-limit 300]
// Imports each set into a real server, and scores and times the scan that follows the import.
import { parseArgs } from 'node:util';
import { generateResidents } from '../src/demo/generator/generate-residents.js';
import { writeResidentsCsv } from '../src/demo/generator/residents-csv.js';
import { type Client, eventually, importFile, type KutukProcess, startKutuk } from '../test/support/index.js';
import { type LabelledSet, linkageSets, residentsSet } from './duplicate-sets.js';
import { memoryOf, withScratchFile } from './support/index.js';

const { values: options } = parseArgs({
  strict: false,
  options: {
    residents: { type: 'string' },
    linkage: { type: 'string' },
    rows: { type: 'string', default: '100000,1000000' },
    'baseline-limit': { type: 'string', default: '300' },
  },
});

const BASELINE_ROWS = 100_000;
const QUERY_CANCELED = '57014';

function target(claim: string, holds: boolean) {
  console.log(`${holds ? 'met   ' : 'MISSED'}  ${claim}`);
  if (!holds) process.exitCode = 1;
}

async function withServer<T>(work: (kutuk: KutukProcess, admin: Client) => Promise<T>) {
  const kutuk = await startKutuk();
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

/** Pairwise, against every true pair of the file, whether or not its rows were imported. */
function accuracy(people: Iterable<unknown>, likelyPairs: [unknown, unknown][]) {
  const seen = new Map<unknown, number>();
  let truePairs = 0;
  for (const person of people) {
    truePairs += seen.get(person) ?? 0;
    seen.set(person, (seen.get(person) ?? 0) + 1);
  }
  const right = likelyPairs.filter(([a, b]) => a === b).length;
  const f1 = (2 * right) / (likelyPairs.length + truePairs);
  return { precision: right / likelyPairs.length, recall: right / truePairs, f1 };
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

function time(count: number) {
  return withServer(async (kutuk, admin) => {
    await withScratchFile('residents.csv', async (path) => {
      await writeResidentsCsv(path, { count });
      await importFile(admin, { path }, { onExisting: 'add' });
    });
    const seconds = await scanSeconds(admin);
    const megabytes = Math.round(memoryOf(kutuk.child.pid!).peakMb);
    show('Generated', { records: count, 'scan s': seconds, 'peak MB': megabytes });
    const people = Array.from(generateResidents({ count }), ({ person }) => person);
    const pairs = await kutuk.sql(
      `SELECT substr(a.external_id, 2)::int - 1 AS a, substr(b.external_id, 2)::int - 1 AS b
       FROM duplicate_pairs JOIN citizens a ON a.id = a_id JOIN citizens b ON b.id = b_id WHERE verdict = 'likely'`,
    );
    const figures = accuracy(
      people,
      pairs.map(({ a, b }) => [people[a], people[b]]),
    );
    show('Its accuracy', figures);
    if (count === 1_000_000) {
      target('a scan in 120 s', seconds <= 120);
      target('in 2 GB, the import before it included', megabytes <= 2000);
    }
    const limit = Number(options['baseline-limit']);
    if (count === BASELINE_ROWS && limit > 0) {
      const baseline = await trigramJoinSeconds(kutuk, limit);
      show('pg_trgm self-join', { s: baseline, 'times the scan': baseline / seconds });
      target('at least 10 times faster than the join', baseline >= 10 * seconds);
    }
    return seconds;
  });
}

const { residents, linkage, rows } = options as Record<string, string | undefined>;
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
