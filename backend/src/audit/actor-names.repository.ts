import type { Transaction } from '../platform/database/transaction.js';

/** The names of users and API keys, by id. */
export async function actorNames(
  tx: Transaction,
  ids: readonly (string | null)[],
): Promise<Map<string | null, string>> {
  const rows = await tx.query<{ id: string; name: string }>(
    'SELECT id, name FROM actors WHERE id = ANY($1)',
    [ids],
  );
  return new Map(rows.map(({ id, name }) => [id, name]));
}
