// npm run bench -- checks [--residents FOLDER] [--rows 1000000]
// Scores checks on a split of a labelled set, and times them against a full scan of a generated register.
import { parseArgs } from 'node:util';
import { generateResidents } from '../src/demo/generator/generate-residents.js';
import { Random } from '../src/demo/generator/random.js';
import { residentsCsv } from '../src/demo/generator/residents-csv.js';
import { checkFile, type Client, eventually, importFile, startKutuk } from '../test/support/index.js';
import { residentsSet } from './duplicate-sets.js';
import { comeToRest, figure, loadedTenant, timed } from './support/index.js';

const { values: options } = parseArgs({
  options: { residents: { type: 'string' }, rows: { type: 'string', default: '1000000' } },
});

/** This share of the people is kept out of the register, so the list has their relatives but not them. */
const ABSENT_SHARE = 0.15;
/** The columns of a thin list: the record number, which is no evidence, both names and the birth date. */
const THIN_COLUMNS = [0, 2, 3, 4];

const scanEnds = (admin: Client) =>
  eventually(async () => (await admin.get('/duplicates/summary')).scan?.status === 'done', 900_000);

function atLeast(name: string, value: number, least?: number) {
  const isMissed = least !== undefined && !(value >= least);
  console.log(
    `${name}: ${value.toFixed(4)}${least ? ` (at least ${least}${isMissed ? ', MISSED' : ''})` : ''}`,
  );
  if (isMissed) process.exitCode = 1;
}

/** The register gets one record of most people. The list gets their other records, and one of each absent person. */
async function score(admin: Client, folder: string) {
  const { csv, personOf } = residentsSet(folder);
  const [header, ...lines] = csv.split('\n');
  const personOn = (line: string) => personOf(line.split(',')[0]!);
  const random = new Random(2);
  const isPresent = new Map<string, boolean>();
  const [register, list]: [string[], string[]] = [[], []];
  for (const line of lines) {
    const isFirst = !isPresent.has(personOn(line));
    if (isFirst) isPresent.set(personOn(line), random.next() >= ABSENT_SHARE);
    (isFirst && isPresent.get(personOn(line)) ? register : list).push(line);
  }
  await importFile(admin, [header, ...register].join('\n'), { onExisting: 'add' });
  await scanEnds(admin);

  const halves = { 'The half for tuning': 0, 'The held-out half': 1 };
  const thin = (line: string) => THIN_COLUMNS.map((column) => line.split(',')[column]).join(',');
  for (const [kind, written] of Object.entries({
    'all columns': (line: string) => line,
    'names and birth date': thin,
  })) {
    const { id } = await checkFile(admin, [header!, ...list].map(written).join('\n'));
    const rows = (await admin.all(`/checks/${id}/rows`)).map((row) => ({
      ...row,
      person: personOn(list[row.line - 2]!),
    }));
    for (const [name, parity] of Object.entries(halves)) {
      const half = rows.filter(({ person }) => person.charCodeAt(person.length - 1) % 2 === parity);
      const present = half.filter(({ person }) => isPresent.get(person));
      const found = half.filter(({ verdict }) => verdict === 'found');
      const right = found.filter(({ citizen, person }) => personOf(citizen.externalId) === person).length;
      const possible = half.filter(({ verdict }) => verdict === 'possible').length;
      const missed = present.filter(({ verdict }) => verdict === 'not_found').length;
      const hasTargets = parity === 1 && written !== thin;
      console.log(
        `${name}, ${kind}: ${half.length} rows, ${present.length} in the register, ${possible} possible, ${missed} wrongly not found`,
      );
      atLeast('  Precision of found', right / found.length, hasTargets ? 0.995 : undefined);
      atLeast('  Recall of found', right / present.length, hasTargets ? 0.97 : undefined);
    }
  }
}

/** Half of the rows are spread over the register, and the other half are strangers to it. */
function listOf(rows: number, count: number) {
  const step = Math.max(1, Math.floor((2 * count) / rows));
  const residents = [];
  let index = 0;
  for (const resident of generateResidents({ count })) if (index++ % step === 0) residents.push(resident);
  const known = residents.slice(0, rows / 2);
  const strangers = generateResidents({ count: rows - known.length, seed: 99 });
  return [...residentsCsv([...known, ...strangers])].join('');
}

const kutuk = await startKutuk({ env: { JOB_PRIORITY: 'normal' } });
try {
  if (options.residents) await score((await kutuk.createTenant()).admin, options.residents);
  const count = Number(options.rows);
  if (count > 0) {
    const { admin } = await loadedTenant(kutuk, { count });
    const seconds = async (work: () => Promise<unknown>) => {
      await comeToRest(kutuk);
      return (await timed(work)).ms / 1000;
    };
    const check = (csv: string) =>
      seconds(async () => {
        const { status, counts } = await checkFile(admin, csv);
        if (status !== 'done' || counts.found === 0)
          throw new Error(`The check is ${status}, and found ${counts.found}`);
      });
    const scan = await seconds(async () => {
      await admin.post('/duplicates/scans');
      await scanEnds(admin);
    });
    figure(`A full scan of ${count} records`, scan, 's');
    figure('A check of 100 rows', await check(listOf(100, count)), 's', 3);
    const long = await check(listOf(10_000, count));
    figure('A check of 10,000 rows', long, 's');
    figure('  against the scan', long / scan, 'x', count >= 1_000_000 ? 1 / 3 : undefined);
  }
} finally {
  await kutuk.stop();
}
