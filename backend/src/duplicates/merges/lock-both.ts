import { In } from 'typeorm';
import { CitizenEntity } from '../../citizens/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found } from '../../platform/http/problem.js';

/**
 * Locks the two records, live or not, and returns them as they are once the locks are held. Everyone locks
 * in the order of the ids, so overlapping merges wait for each other and never deadlock.
 */
export async function lockBoth(
  tx: Transaction,
  { keepId, removeId }: { keepId: string; removeId: string },
): Promise<[kept: CitizenEntity, removed: CitizenEntity]> {
  await tx.query(`SET LOCAL lock_timeout = '3s'`);
  const rows = await tx.repository(CitizenEntity).find({
    where: { id: In([keepId, removeId]) },
    order: { id: 'ASC' },
    lock: { mode: 'for_no_key_update' },
  });
  return [found(rows.find(({ id }) => id === keepId)), found(rows.find(({ id }) => id === removeId))];
}
