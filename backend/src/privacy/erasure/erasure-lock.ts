import type { Transaction } from '../../platform/database/transaction.js';

const KEY = `hashtextextended(current_tenant() || ':erasure', 0)`;

/** Taken before any other lock of the transaction. A municipality's erasures run one at a time. */
export async function lockForErasure(tx: Transaction): Promise<void> {
  await tx.query(`SELECT pg_advisory_xact_lock(${KEY})`);
}

/** Waits for an erasure that is under way, and keeps the next one waiting until the transaction ends. */
export async function holdOffErasure(tx: Transaction): Promise<void> {
  await tx.query(`SELECT pg_advisory_xact_lock_shared(${KEY})`);
}
