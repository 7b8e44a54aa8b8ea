import type { Transaction } from '../platform/database/transaction.js';

/** Whether an import or an undo is about to change the tenant's register. */
export async function isImporting(tx: Transaction): Promise<boolean> {
  const sql = `SELECT FROM imports WHERE purpose = 'import' AND (status = 'running' OR is_undoing) LIMIT 1`;
  return (await tx.query(sql)).length > 0;
}
