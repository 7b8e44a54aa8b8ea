// npm run bench -- anomalies [--rows 1000000]
import { parseArgs } from 'node:util';
import { eventually, startKutuk } from '../test/support/index.js';
import { figure, latencies, loadedTenant, percentile, timed } from './support/index.js';

const { values } = parseArgs({ strict: false, options: { rows: { type: 'string', default: '1000000' } } });
const count = Number(values.rows);
const ROUNDS = [1, 2, 3, 4, 5];

const kutuk = await startKutuk();
try {
  const { id, admin } = await loadedTenant(kutuk, { count });
  const median = async (work: () => Promise<unknown>) => percentile(await latencies(ROUNDS, work), 50);
  const summary = () => admin.get('/anomalies/summary');

  const scan = await median(() =>
    kutuk.sql('SELECT count(DISTINCT national_id_hash), count(email) FROM citizens WHERE tenant_id = $1', [
      id,
    ]),
  );
  const afterEdit = await median(async () => {
    await admin.post('/citizens', { givenName: 'Deneme' });
    await summary();
  });
  const { records, affected, types } = await summary();
  console.log(`${records} records, ${affected} with an anomaly`);
  figure('A bare count of the distinct identity numbers', scan, 'ms');
  figure('An edit and the summary after it, median', afterEdit, 'ms');
  figure('The same, against the bare count', afterEdit / scan, 'x');
  figure('The summary of an unchanged register, median', await median(summary), 'ms');

  const pages = await latencies<any>(types, ({ type }) => admin.get(`/anomalies?type=${type}`));
  figure('The first page of a type, median', percentile(pages, 50), 'ms');
  figure('The first page of the slowest type', Math.max(...pages), 'ms');

  await kutuk.sql(`UPDATE citizens SET given_name = 'GÃ¼l' WHERE tenant_id = $1 AND source_line % 20 = 0`, [
    id,
  ]);
  const preview = await timed(() => admin.get('/anomalies/fixes/preview?kind=garbled_letters'));
  figure('The preview of a bulk fix', preview.ms, 'ms');
  const until = (status: string, fixId: string) =>
    eventually(async () => {
      const fix = await admin.get(`/anomalies/fixes/${fixId}`);
      return fix.status === status && fix;
    }, 600_000);
  const fixed = await timed(async () =>
    until('done', (await admin.post('/anomalies/fixes', { kind: 'garbled_letters' })).id),
  );
  figure(`A bulk fix of ${fixed.result.changed} records`, fixed.ms / 1000, 's');
  const undone = await timed(async () =>
    until('undone', (await admin.post(`/anomalies/fixes/${fixed.result.id}/undo`)).id),
  );
  figure(`Its undo, of ${undone.result.restored} records`, undone.ms / 1000, 's');
} finally {
  await kutuk.stop();
}
