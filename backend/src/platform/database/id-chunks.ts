import type { Transaction } from './transaction.js';

const CHUNK_SIZE = 20_000;

/** The `id`s that a query selects, a chunk at a time, so that long work can report and be stopped. */
export async function* idChunks(
  tx: Transaction,
  select: string,
  parameters: readonly unknown[] = [],
  size = CHUNK_SIZE,
): AsyncGenerator<string[]> {
  await tx.query(`DECLARE id_chunks NO SCROLL CURSOR FOR ${select}`, parameters);
  for (;;) {
    const rows = await tx.query<{ id: string }>(`FETCH ${size} FROM id_chunks`);
    if (rows.length === 0) break;
    yield rows.map(({ id }) => id);
  }
  await tx.query('CLOSE id_chunks');
}
