import type { Transaction } from '../platform/database/transaction.js';

/** Whether an import or an undo is about to change the tenant's register. */
export async function isImporting(tx: Transaction): Promise<boolean> {
  return (await tx.query(`SELECT FROM imports WHERE status = 'running' OR is_undoing LIMIT 1`)).length > 0;
}
