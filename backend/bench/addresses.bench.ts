// npm run bench -- addresses [--cases FILE] [--labelled FILE] [--half tuning|held-out] [--misses]
// Scores and times the address parser. It needs no database.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { read, utils } from '@e965/xlsx';
import { type KnownPlace, parseAddress, type ParsedAddress } from '@kutuk/locale/addresses/parse-address';
import { neighbourhoodKey } from '@kutuk/locale/neighbourhoods';
import { figure } from './support/measure.js';

interface Case {
  text: string;
  given?: KnownPlace;
  means: ParsedAddress;
}

type Labelled = Record<'text' | 'province' | 'district' | 'neighbourhood', string>;

const FIXTURE = new URL('../../libs/locale/src/addresses/fixtures/addresses.jsonl', import.meta.url);
const TIMED_ADDRESSES = 100_000;

const { values: options } = parseArgs({
  strict: false,
  options: {
    cases: { type: 'string' },
    labelled: { type: 'string' },
    half: { type: 'string' },
    misses: { type: 'boolean' },
  },
});

/** The halves are fixed by a hash of each text, so that rules can be tuned on one and judged on the other. */
function chosenHalf<Row extends { text: string }>(rows: Row[]): Row[] {
  if (!options.half) return rows;
  if (options.half !== 'tuning' && options.half !== 'held-out')
    throw new Error('--half is tuning or held-out.');
  const shuffled = rows
    .map((row) => ({ row, hash: createHash('sha256').update(`kutuk${row.text}`).digest('hex') }))
    .sort((a, b) => Number(a.hash > b.hash) - Number(a.hash < b.hash))
    .map(({ row }) => row);
  const middle = Math.floor(rows.length / 2);
  return options.half === 'tuning' ? shuffled.slice(0, middle) : shuffled.slice(middle);
}

function share(name: string, count: number, total: number, most?: number) {
  figure(`${name} (${count} of ${total})`, (100 * count) / total, '%', most);
}

function scoreCases(cases: Case[]) {
  const misses = cases.filter(({ text, given, means }) => {
    const parsed = parseAddress(text, given);
    const isMiss = Object.entries(means).some(
      ([part, value]) => value !== parsed[part as keyof ParsedAddress],
    );
    if (isMiss && options.misses) console.log(text, parsed);
    return isMiss;
  });
  share('Cases with any part not right', misses.length, cases.length, 5);
}

function scoreNeighbourhoods(
  name: string,
  rows: Labelled[],
  parse: (row: Labelled) => ParsedAddress,
  hasTargets: boolean,
) {
  let [right, wrong] = [0, 0];
  for (const row of rows) {
    const { neighbourhood } = parse(row);
    const isRight = neighbourhood && neighbourhoodKey(neighbourhood) === neighbourhoodKey(row.neighbourhood);
    if (isRight) right++;
    else if (neighbourhood) wrong++;
    if (options.misses && !isRight && (neighbourhood || hasTargets)) {
      console.log(`${row.text} gave ${neighbourhood}, not ${row.neighbourhood}`);
    }
  }
  console.log(`\n${name}`);
  share('  Neighbourhood right', right, rows.length);
  share('  Wrong or null', rows.length - right, rows.length, hasTargets ? 2 : undefined);
  share('  Wrong', wrong, rows.length, hasTargets ? 0.2 : undefined);
}

/** Only an ending that repeats the row's own labels is cut off. */
function withoutClosingPlace({ text, neighbourhood, district }: Labelled) {
  const ending = `${neighbourhood}/${district}`;
  return text.endsWith(ending) ? text.slice(0, -ending.length) : text;
}

function scoreLabelled(path: string) {
  const [sheet] = Object.values(read(readFileSync(path, 'utf8'), { type: 'string', raw: true }).Sheets);
  const rows = chosenHalf(utils.sheet_to_json<Labelled>(sheet!, { defval: '' }));
  scoreNeighbourhoods('The text alone', rows, ({ text }) => parseAddress(text), true);
  scoreNeighbourhoods('With the district given', rows, (row) => parseAddress(row.text, row), true);
  scoreNeighbourhoods(
    'Ending cut off, district given',
    rows,
    (row) => parseAddress(withoutClosingPlace(row), row),
    false,
  );
  return rows.map((row) => ({ text: row.text, given: row }));
}

/** Processor time, which other work on the machine disturbs less than it does the clock. */
function microsecondsOf(work: () => void) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

function time(name: string, addresses: Omit<Case, 'means'>[]) {
  const microseconds = microsecondsOf(() => {
    for (let count = 0; count < TIMED_ADDRESSES; count++) {
      const { text, given } = addresses[count % addresses.length]!;
      parseAddress(text, given);
    }
  });
  figure(name, microseconds / TIMED_ADDRESSES, 'µs');
}

figure(
  'The first address, which reads the lists',
  microsecondsOf(() => parseAddress('Lale Sk.')) / 1000,
  'ms',
);
const lines = readFileSync(typeof options.cases === 'string' ? options.cases : FIXTURE, 'utf8')
  .trim()
  .split('\n');
const cases = chosenHalf(lines.map((line) => JSON.parse(line) as Case));
scoreCases(cases);
time('One of the cases', cases);
if (typeof options.labelled === 'string') time('One labelled address', scoreLabelled(options.labelled));
