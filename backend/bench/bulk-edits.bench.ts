// npm run bench -- bulk-edits [--rows 1000000] [--edited 100000]
import { parseArgs } from 'node:util';
import { bulkEditEnds, startKutuk } from '../test/support/index.js';
import { comeToRest, figure, loadedTenant, postmasterOf, processorMsOf, timed } from './support/index.js';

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

  const postmaster = await postmasterOf(kutuk);
  const measure = async <T>(work: () => Promise<T>) => {
    await comeToRest(kutuk);
    const before = processorMsOf(postmaster);
    return { ...(await timed(work)), processorMs: processorMsOf(postmaster) - before };
  };

  const plain = await measure(() =>
    kutuk.sql(`UPDATE citizens SET occupation = 'Usta' WHERE tenant_id = $1 AND postal_code = 'X'`, [id]),
  );
  figure(`A plain UPDATE of ${edited} records`, plain.ms / 1000, 's');

  /** Jobs run at a low priority, so on a busy machine only the processor time is a fair measure. */
  const compare = async (name: string, path: string, body: object, most?: number) => {
    const { result, ms, processorMs } = await measure(async () =>
      bulkEditEnds(admin, (await admin.post(path, body)).id, 600_000),
    );
    if (result.status === 'failed') throw new Error(result.failure);
    figure(`${name}, against that`, ms / plain.ms, 'x', most);
    figure('  in PostgreSQL’s processor time', processorMs / plain.processorMs, 'x');
    return result;
  };
  const edit = await compare('A bulk edit', '/bulk-edits', { filter, set: { occupation: 'Emekli' } }, 3);
  await compare('Its undo', `/bulk-edits/${edit.id}/undo`, {});
  await compare('An edit of the family name', '/bulk-edits', { filter, set: { familyName: 'Ak' } });
  await compare('A move to the bin', '/bulk-edits/bin', { filter });
} finally {
  await kutuk.stop();
}
