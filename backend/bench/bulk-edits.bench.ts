// npm run bench -- bulk-edits [--rows 1000000] [--edited 100000]
import { parseArgs } from 'node:util';
import { eventually, startKutuk } from '../test/support/index.js';
import { figure, loadedTenant, timed } from './support/index.js';

const { values } = parseArgs({
  strict: false,
  options: { rows: { type: 'string', default: '1000000' }, edited: { type: 'string', default: '100000' } },
});
const [rows, edited] = [Number(values.rows), Number(values.edited)];

const kutuk = await startKutuk();
try {
  const { id, admin } = await loadedTenant(kutuk, { count: rows });
  // The marked records are spread over the register, as a filter's are.
  await kutuk.sql(`UPDATE citizens SET postal_code = 'X' WHERE tenant_id = $1 AND source_line % $2 = 0`, [
    id,
    Math.round(rows / edited),
  ]);
  const filter = { field: 'postalCode', operator: 'is', value: 'X' };

  const measure = async (work: () => Promise<unknown>) => {
    await eventually(async () => (await kutuk.sql('SELECT FROM jobs')).length === 0, 600_000);
    await kutuk.sql('VACUUM ANALYZE citizens');
    return (await timed(work)).ms;
  };
  let last: any;
  const run = (path: string, body: object) =>
    measure(async () => {
      const started = await admin.post(path, body);
      last = await eventually(async () => {
        const edit = await admin.get(`/bulk-edits/${started.id}`);
        return edit.status !== 'running' && edit;
      }, 600_000);
      if (last.status === 'failed') throw new Error(last.failure);
    });

  const plain = await measure(() =>
    kutuk.sql(`UPDATE citizens SET occupation = 'Usta' WHERE tenant_id = $1 AND postal_code = 'X'`, [id]),
  );
  const edit = await run('/bulk-edits', { filter, set: { occupation: 'Emekli' } });
  figure(`A plain UPDATE of ${last.changed} records`, plain / 1000, 's');
  figure('A bulk edit of them, against that', edit / plain, 'x', 3);
  figure('Its undo', (await run(`/bulk-edits/${last.id}/undo`, {})) / plain, 'x');
  figure('An edit of the family name', (await run('/bulk-edits', { filter, set: { familyName: 'Ak' } })) / plain, 'x');
  figure('A move to the bin', (await run('/bulk-edits/bin', { filter })) / plain, 'x');
} finally {
  await kutuk.stop();
}
