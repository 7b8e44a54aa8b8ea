import { holdLock, Leftovers, noJobIsLeft } from '../operations/support.js';
import { eventually, type Kutuk, startKutuk } from '../support/index.js';
import { addAll, asBulkPair, ayse, nevzat, stranger } from './residents.js';

const leftovers = new Leftovers();
afterAll(leftovers.clear);

/** Makes a tenant's second merge, or second undo, wait for a lock. A row lock would do so for only three seconds. */
const PAUSE_AT_SECOND = `
  CREATE FUNCTION pause_at_second() RETURNS trigger LANGUAGE plpgsql SET lock_timeout = 0 AS $$
  BEGIN
    IF (SELECT count(*) FROM merges WHERE (undone_at IS NULL) = (NEW.undone_at IS NULL)) = 2 THEN
      PERFORM pg_advisory_xact_lock_shared(1);
    END IF;
    RETURN NULL;
  END $$;
  CREATE TRIGGER pause_at_second AFTER INSERT OR UPDATE ON merges FOR EACH ROW EXECUTE FUNCTION pause_at_second()`;
const PAUSED = `SELECT FROM pg_locks JOIN pg_stat_activity USING (pid)
  WHERE datname = current_database() AND locktype = 'advisory' AND classid = 0 AND objid = 1 AND NOT granted`;

async function tenantWithThreePairs(server: Kutuk) {
  const tenant = await server.createTenant();
  await addAll(tenant.admin, [ayse, ayse, stranger, stranger, nevzat, nevzat]);
  const { items } = await tenant.admin.get('/merges/bulk/preview');
  return { ...tenant, pairs: items.map(asBulkPair) };
}

it('finishes a bulk merge after a crash, and leaves no undo half done', async () => {
  const server = leftovers.add(await startKutuk());
  const [merging, undoing] = [await tenantWithThreePairs(server), await tenantWithThreePairs(server)];
  const batch = await undoing.admin.post('/merges/bulk', { pairs: undoing.pairs });
  await server.sql(PAUSE_AT_SECOND);
  const lock = leftovers.add(await holdLock(server.databaseUrl, 'SELECT pg_advisory_xact_lock(1)'));

  // The repeated pair is refused, and must be counted as skipped.
  const requests = Promise.allSettled([
    merging.admin.post('/merges/bulk', { pairs: [...merging.pairs, merging.pairs[0]] }),
    undoing.admin.post(`/merges/bulk/${batch.id}/undo`),
  ]);
  await eventually(async () => (await server.sql(PAUSED)).length === 2);
  expect((await merging.admin.get('/merges')).total).toBe(1);
  await server.kill();
  await requests;
  await lock.commit();

  const restarted = leftovers.add(await startKutuk({ beside: server }));
  await noJobIsLeft(restarted);
  const [merger, undoer] = [await restarted.signIn(merging.email), await restarted.signIn(undoing.email)];
  const merges = await merger.all('/merges');
  const { batchId } = merges[0];
  expect(merges).toMatchObject(Array(3).fill({ batchId, mergedBy: 'Deneme Yöneticisi' }));
  const events = await merger.all('/audit');
  expect(events.filter(({ type }) => type === 'merges.bulk_applied')).toMatchObject([
    { subjectId: batchId, facts: { merged: 3, skipped: 1 } },
  ]);
  await merger.post(`/merges/bulk/${batchId}/undo`);
  expect((await merger.get('/citizens')).total).toBe(6);

  expect((await undoer.get('/citizens')).total).toBe(3);
  await undoer.post(`/merges/bulk/${batch.id}/undo`);
  expect((await undoer.get('/citizens')).total).toBe(6);
});
