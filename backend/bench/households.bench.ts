// npm run bench -- households [--rows 1000000]
import { parseArgs } from 'node:util';
import { bulkEditEnds, startKutuk } from '../test/support/index.js';
import {
  comeToRest,
  figure,
  loadedTenant,
  percentile,
  postmasterOf,
  processorMsOf,
  timed,
} from './support/index.js';

const { values } = parseArgs({ options: { rows: { type: 'string', default: '1000000' } } });
const IMPORTED = Math.min(Number(values.rows), 20_000);
const COPIES = Math.round(Number(values.rows) / IMPORTED) - 1;
const RUNS = 5;

/** What differs in a copy of the record. It lives behind another door of the same street. */
const COPIED: Record<string, string> = {
  id: 'uuidv7()',
  door: `door || '-' || copy`,
  external_id: `external_id || '-' || copy`,
  national_id_hash: `substr(sha256(national_id_hash || int4send(copy)), 1, length(national_id_hash))`,
};

const is = (field: string, value: unknown) => ({ field, operator: 'is', value });

const kutuk = await startKutuk({ env: { JOB_PRIORITY: 'normal' } });
try {
  const { id, admin } = await loadedTenant(kutuk, { count: IMPORTED, duplicateRate: 0 });
  const columns = Object.keys((await kutuk.sql('SELECT * FROM citizens LIMIT 1'))[0]);
  await kutuk.sql(
    `INSERT INTO citizens SELECT ${columns.map((column) => COPIED[column] ?? column).join(', ')}
     FROM generate_series(1, $1::int) copy, citizens ORDER BY copy, citizens.id`,
    [COPIES],
  );
  await kutuk.sql('ANALYZE citizens');

  const postmaster = await postmasterOf(kutuk);
  const measure = async <T>(work: () => Promise<T>) => {
    await comeToRest(kutuk);
    const before = processorMsOf(postmaster);
    return { ...(await timed(work)), processorMs: processorMsOf(postmaster) - before };
  };
  const preview = await measure(() => admin.get('/households/from-addresses'));
  const { people, newHouseholds } = preview.result;
  figure(`The preview: ${people} people in ${newHouseholds} households`, preview.ms / 1000, 's');

  const edit = await measure(async () =>
    bulkEditEnds(admin, (await admin.post('/households/from-addresses', {})).id, 1_200_000),
  );
  if (edit.result.changed !== people) throw new Error(`The edit changed ${edit.result.changed} records`);

  /** The register's version rises before each run, so nothing comes from a cache. */
  const query = async (name: string, body: object, most?: number) => {
    const times = [];
    for (let run = 0; run < RUNS; run++) {
      await kutuk.sql(`INSERT INTO register_tallies VALUES ($1, 'version', '', '', 1)`, [id]);
      times.push(await timed(() => admin.post('/query', { limit: 50, ...body })));
    }
    figure(
      `${name} (${times[0]!.result.total})`,
      percentile(
        times.map(({ ms }) => ms),
        50,
      ),
      'ms',
      most,
    );
  };
  await comeToRest(kutuk);
  const [[largest]] = (await admin.post('/query', { groupBy: ['neighbourhood'], limit: 1 })).rows;
  const oldAndAlone = [
    { field: 'age', operator: 'atLeast', value: 65 },
    is('status', 'active'),
    is('householdSize', 1),
  ];
  await query(
    '65 or older and alone, in a neighbourhood',
    { filter: { all: [is('neighbourhood', largest), ...oldAndAlone] } },
    300,
  );
  await query('The same in the whole register', { filter: { all: oldAndAlone } });
  await query('People by household size', { groupBy: ['householdSize'] });
  await query('Households by neighbourhood', {
    groupBy: ['neighbourhood'],
    measures: [{ fn: 'distinct', field: 'householdId' }],
  });
  await query('One row for each household', { onePerHousehold: true });
  await query('The largest households first', { orderBy: [{ by: 'householdSize', descending: true }] });

  // It writes the same column of the same records.
  const plain = await measure(() =>
    kutuk.sql(`UPDATE citizens SET household_id = id WHERE tenant_id = $1 AND household_id IS NOT NULL`, [
      id,
    ]),
  );
  figure(`A plain UPDATE of ${people} records`, plain.ms / 1000, 's');
  figure('Households from addresses, against that', edit.ms / plain.ms, 'x', 2);
  // On a busy machine only the processor time is a fair measure.
  figure('  in PostgreSQL’s processor time', edit.processorMs / plain.processorMs, 'x');
} finally {
  await kutuk.stop();
}
