import type pg from 'pg';
import { BackfillRepository } from './derived-columns.repository.js';

/** An update writes a new copy of each row. Vacuuming lets later batches reuse the space of the old copies. */
const VACUUM_EVERY = 200_000;

/**
 * Fills the derived columns of records that an earlier version wrote. Each batch commits by itself, so an
 * interrupted run loses nothing, and the next one goes on with the records that are left.
 */
export async function backfillDerivedColumns(
  owner: pg.Client,
  onProgress: (done: number, total: number) => void,
): Promise<void> {
  const repository = new BackfillRepository(owner);
  const tenants = await repository.countByTenant();
  const total = tenants.reduce((sum, { records }) => sum + records, 0);
  if (total === 0) return;

  let [done, vacuumed] = [0, 0];
  onProgress(done, total);
  for (const { tenantId } of tenants) {
    let ids = await repository.deriveBatch(tenantId);
    for (; ids.length > 0; ids = await repository.deriveBatch(tenantId, ids.at(-1))) {
      onProgress((done += ids.length), total);
      if (done - vacuumed < VACUUM_EVERY || done >= total) continue;
      await repository.vacuum({ analyse: false });
      vacuumed = done;
    }
  }
  await repository.vacuum({ analyse: true });
}
