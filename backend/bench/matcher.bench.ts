// npm run bench -- matcher [--residents FOLDER] [--linkage FOLDER] [--seeds 101,102,103] [--baseline CHECKOUT]
// Calls the matcher with no server, on full and thin lists. It prints their accuracy, and how well `score` is calibrated.
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { recordSets } from './labelled-records.js';
import { accuracy, reliability, type ScoredPair } from './pair-accuracy.js';
import type { Entry } from './thin-sets.js';

const { values: options } = parseArgs({
  strict: false,
  options: {
    residents: { type: 'string' },
    linkage: { type: 'string' },
    seeds: { type: 'string', default: '101,102,103' },
    baseline: { type: 'string' },
  },
});
const { residents, linkage, seeds, baseline } = options as Record<string, string | undefined>;
/** This set has more pairs than all others together, so it gets a table of its own. */
const LARGE_GROUPS = 'historical_50k';

type Run = ReturnType<typeof accuracy> & { scored: ScoredPair[] };

async function matcherOf(checkout: string) {
  const load = (file: string) =>
    import(pathToFileURL(join(checkout, 'backend/dist/duplicates/matching', file)).href);
  const [{ findDuplicates }, { RecordTable }, { probabilityOf }] = await Promise.all(
    ['find-duplicates.js', 'record-table.js', 'scorer.js'].map(load),
  );
  const runs = new Map<string, Run[]>();
  const run = (name: string, records: Entry[]) => {
    const people = records.map(({ person }) => person);
    const matches: any[] = findDuplicates(RecordTable.of(records)).matches;
    const likely = matches.filter(({ verdict }) => verdict === 'likely');
    const figures = accuracy(
      people,
      likely.map(({ a, b }) => [people[a], people[b]]),
    );
    const scored = matches.map(({ a, b, weight }) => ({
      score: probabilityOf(weight),
      isRight: people[a] === people[b],
    }));
    runs.set(name, [...(runs.get(name) ?? []), { ...figures, scored }]);
  };
  return { run, runs };
}

function means(runs: readonly Run[]) {
  const mean = (figure: 'precision' | 'recall' | 'f1') =>
    (runs.reduce((sum, run) => sum + run[figure], 0) / runs.length).toFixed(4);
  return `${mean('precision')} ${mean('recall')} ${mean('f1')}`;
}

const checkouts = [
  fileURLToPath(new URL('../..', import.meta.url)),
  ...(baseline ? [resolve(baseline)] : []),
];
const matchers = await Promise.all(checkouts.map(matcherOf));
for (const seed of seeds!.split(',').map(Number)) {
  for (const [name, records] of recordSets({ residents, linkage }, seed)) {
    const isSeeded = name.includes(',') || name === 'generated';
    for (const { run, runs } of matchers) if (isSeeded || !runs.has(name)) run(name, records);
  }
}

const names = [...matchers[0]!.runs.keys()];
console.log(`Precision, recall and F1${baseline ? ", and then the baseline's" : ''}`);
for (const name of names)
  console.log(name.padEnd(30) + matchers.map(({ runs }) => means(runs.get(name)!)).join('   '));

for (const chosen of [
  names.filter((name) => name !== LARGE_GROUPS),
  names.filter((name) => name === LARGE_GROUPS),
]) {
  if (chosen.length === 0) continue;
  console.log(
    `\nPairs, their mean score and the share that is right, in ${chosen.length > 1 ? 'the sets with small groups' : chosen[0]}`,
  );
  const tables = matchers.map(({ runs }) =>
    reliability(chosen.flatMap((name) => runs.get(name)!.flatMap(({ scored }) => scored))),
  );
  tables[0]!.forEach(({ from }, band) => {
    const cells = tables
      .map((table) => table[band]!)
      .map(
        ({ pairs, shown, right }) => `${String(pairs).padStart(7)} ${shown.toFixed(3)} ${right.toFixed(3)}`,
      );
    console.log(`From ${from}`.padEnd(12) + cells.join('   '));
  });
}
