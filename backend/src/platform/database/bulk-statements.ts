import type { Transaction } from './transaction.js';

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
