import type { Transaction } from '../../platform/database/transaction.js';

/** Those of the folded words that stand in a name of the tenant's: a resident's, a parent's, or one in the bin. */
export async function knownNames(tx: Transaction, words: string[]): Promise<string[]> {
  const rows = await tx.query<{ key: string }>(
    `SELECT key FROM register_tallies WHERE dimension IN ('name', 'other_name') AND key = ANY($1)
     GROUP BY key HAVING sum(n) > 0`,
    [words],
  );
  return rows.map(({ key }) => key);
}
