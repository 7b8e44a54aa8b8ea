// Filters and sums over a large register, against a release that is built in another checkout:
// npm run bench -- query --baseline CHECKOUT [--rows 1000000]
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { writeResidentsCsv } from '../src/demo/generator/residents-csv.js';
import { type Client, importFile, type Kutuk, type KutukProcess, startKutuk } from '../test/support/index.js';
import { figure, percentile, timed, withScratchFile } from './support/index.js';
import { compareLimits } from './support/limits.js';
import { addOwnFields } from './support/own-fields.js';

const { values: options } = parseArgs({
  options: { rows: { type: 'string', default: '1000000' }, baseline: { type: 'string' } },
});
const count = Number(options.rows);
/** Without a baseline, today's build fills the register and there are no ratios. */
const release = options.baseline && join(resolve(options.baseline), 'backend/dist/main.js');
const RUNS = 3;
const COMPARED_IMPORT_ROWS = Math.min(count, 150_000);

interface Work {
  name: string;
  targetMs: number;
  /** Returns the number of residents found. */
  run: (clerk: Client) => Promise<number>;
}

const is = (field: string, value: unknown) => ({ field, operator: 'is', value });
const page = (filter: object) => async (clerk: Client) =>
  (await clerk.get(`/citizens?filter=${encodeURIComponent(JSON.stringify(filter))}`)).total;

function releasedWork(neighbourhood: string): Work[] {
  const inPlace = is('neighbourhood', neighbourhood);
  const olderWomen = [{ field: 'age', operator: 'atLeast', value: 65 }, is('gender', 'female')];
  return [
    { name: 'page and total, by neighbourhood', targetMs: 100, run: page(inPlace) },
    { name: 'the same, with age and gender', targetMs: 150, run: page({ all: [inPlace, ...olderWomen] }) },
    { name: 'by birthplace', targetMs: 250, run: page(is('birthPlace', 'sivas')) },
    {
      name: 'address contains a word',
      targetMs: 1000,
      run: page({ field: 'address', operator: 'contains', value: 'menekse' }),
    },
    {
      name: 'counts by neighbourhood',
      targetMs: 300,
      run: async (clerk) => (await clerk.post('/reports/preview', { groupBy: ['neighbourhood'] })).total,
    },
  ];
}

const OWN_SUM: Work = {
  name: 'sum of an own field by neighbourhood, filtered',
  targetMs: 1000,
  run: async (clerk) => {
    const filter = { field: 'own_engel_orani', operator: 'over', value: 40 };
    const measures = [{ fn: 'sum', field: 'own_gelir' }];
    return (await clerk.post('/query', { filter, groupBy: ['neighbourhood'], measures })).total;
  },
};

/** The median of several runs. The register's version rises before each, so nothing comes from a cache. */
async function measure(api: Kutuk, clerk: Client, { run }: Work) {
  const runs = [];
  for (let index = 0; index < RUNS; index++) {
    await api.sql(`INSERT INTO register_tallies SELECT id, 'version', '', '', 1 FROM tenants`);
    runs.push(await timed(() => run(clerk)));
  }
  return {
    found: runs[0]!.result,
    ms: percentile(
      runs.map(({ ms }) => ms),
      50,
    ),
  };
}

/** Imports into a new tenant, and then ends the process, so that its scan for duplicates disturbs nothing. */
function fill(kutuk: KutukProcess, rows: number) {
  return withScratchFile('residents.csv', async (path) => {
    await writeResidentsCsv(path, { count: rows, duplicateRate: 0 });
    const { admin, email } = await kutuk.createTenant();
    const { ms } = await timed(() => importFile(admin, { path }, { onExisting: 'add' }));
    await kutuk.kill();
    return { email, ms };
  });
}

async function importMs(main?: string) {
  const kutuk = await startKutuk({ main });
  return (await fill(kutuk, COMPARED_IMPORT_ROWS).finally(() => kutuk.stop())).ms;
}

async function withApi<T>(
  beside: Kutuk,
  main: string | undefined,
  use: (api: Kutuk, startMs: number) => Promise<T>,
) {
  const { result: api, ms } = await timed(() => startKutuk({ main, command: 'api', beside }));
  return use(api, ms).finally(() => api.stop());
}

const kutuk = await startKutuk({ main: release });
try {
  const { email } = await fill(kutuk, count);
  await kutuk.sql('VACUUM ANALYZE citizens, register_tallies');
  const [{ largest }] = await kutuk.sql(
    'SELECT mode() WITHIN GROUP (ORDER BY neighbourhood) AS largest FROM citizens',
  );
  const works = releasedWork(largest);

  const before = new Map<Work, { found: number; ms: number }>();
  if (release) {
    await withApi(kutuk, release, async (api) => {
      const clerk = await api.signIn(email);
      for (const work of works) before.set(work, await measure(api, clerk, work));
    });
  }

  await withApi(kutuk, undefined, async (api, startMs) => {
    if (release) figure(`migrating ${count} residents, and starting`, startMs / 1000, 's');
    await addOwnFields(api, await api.signIn(email));
    const clerk = await api.signIn(email);
    for (const work of [...works, OWN_SUM]) {
      const [now, old] = [await measure(api, clerk, work), before.get(work)];
      figure(work.name, now.ms, 'ms', work.targetMs);
      if (old) figure(`  against the release's ${old.ms.toFixed(0)} ms`, now.ms / old.ms, '×');
      console.log(`  found ${now.found}${old ? `; the release found ${old.found}` : ''}`);
    }
    await compareLimits(api, clerk);
  });
} finally {
  await kutuk.stop();
}

if (release) {
  const [old, now] = [await importMs(release), await importMs()];
  figure(`import of ${COMPARED_IMPORT_ROWS} rows with no own fields`, now / 1000, 's');
  figure(`  against the release's ${(old / 1000).toFixed(1)} s`, now / old, '×', 1.1);
}
