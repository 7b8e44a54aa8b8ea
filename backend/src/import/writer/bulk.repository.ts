import type { Transaction } from '../../platform/database/transaction.js';

const CHUNK_SIZE = 20_000;

/**
 * The planner's statistics know nothing of a new tenant, or of this transaction's own rows. It would take
 * a million of them for one, and join them in a loop. Hash joins are linear whatever it believes.
 */
export async function planForBulk(tx: Transaction): Promise<void> {
  await tx.query('SET LOCAL enable_nestloop = off; SET LOCAL jit = off');
}

export function dropAtCommit(table: string, select: string): string {
  return `CREATE TEMPORARY TABLE ${table} ON COMMIT DROP AS ${select}`;
}

/** The `id`s that a query selects, a chunk at a time, so that long work can report and be stopped. */
export async function* idChunks(tx: Transaction, select: string): AsyncGenerator<string[]> {
  await tx.query(`DECLARE id_chunks NO SCROLL CURSOR FOR ${select}`);
  for (;;) {
    const rows = await tx.query<{ id: string }>(`FETCH ${CHUNK_SIZE} FROM id_chunks`);
    if (rows.length === 0) break;
    yield rows.map(({ id }) => id);
  }
  await tx.query('CLOSE id_chunks');
}
