import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';

type Version = 'version' | 'list_version';

export interface Tally {
  dimension: 'status' | 'place' | 'birth' | 'added';
  /** Empty where the value is unknown. */
  key: string;
  subkey: string;
  n: number;
}

/**
 * Runs an import's `insert` with the tally trigger switched off, and then tallies its records in one pass.
 * Tallying batch by batch would write each common name a hundred times.
 */
export async function tallyingOnce<T>(
  tx: Transaction,
  importId: string,
  insert: () => Promise<T>,
): Promise<T> {
  await tx.query('SET LOCAL kutuk.tally_later = on');
  const result = await insert();
  await tx.query('SET LOCAL kutuk.tally_later = off');
  await tx.query('SELECT tally_import($1)', [importId]);
  return result;
}

/** `register_tallies` has no entity, because its rows have no key and are only ever summed. */
@Injectable()
export class TalliesRepository {
  async sum(tx: Transaction, ...dimensions: (Version | 'status')[]): Promise<number> {
    const { n } = await tx.queryOne<{ n: number | null }>(
      'SELECT sum(n)::bigint AS n FROM register_tallies WHERE dimension = ANY($1)',
      [dimensions],
    );
    return n ?? 0;
  }

  /** For a change that no trigger on `citizens` sees. */
  async advanceVersion(tx: Transaction, dimension: Version = 'version'): Promise<void> {
    await tx.query(`INSERT INTO register_tallies (dimension, key, subkey, n) VALUES ($1, '', '', 1)`, [
      dimension,
    ]);
  }

  all(tx: Transaction): Promise<Tally[]> {
    return tx.query(`SELECT dimension, key, subkey, sum(n)::bigint AS n FROM register_tallies
       WHERE dimension IN ('status', 'place', 'birth', 'added')
       GROUP BY dimension, key, subkey HAVING sum(n) > 0 ORDER BY key, subkey`);
  }

  async knownNameWords(tx: Transaction, words: readonly string[]): Promise<Set<string>> {
    const rows = await tx.query<{ key: string }>(
      `SELECT key FROM register_tallies WHERE dimension = 'name' AND key = ANY($1) GROUP BY key HAVING sum(n) > 0`,
      [words],
    );
    return new Set(rows.map(({ key }) => key));
  }

  async places(tx: Transaction): Promise<Set<string>> {
    const rows = await tx.query<Pick<Tally, 'key' | 'subkey'>>(
      `SELECT key, subkey FROM register_tallies WHERE dimension = 'place' GROUP BY key, subkey HAVING sum(n) > 0`,
    );
    return new Set(rows.flatMap(({ key, subkey }) => [key, subkey]));
  }

  /** Sums each changed key's rows into one, and drops the keys that no record has any more. */
  async compact(tx: Transaction): Promise<void> {
    await tx.lock('tallies');
    await tx.query(
      `WITH removed AS (
         DELETE FROM register_tallies WHERE (dimension, key, subkey) IN (
           SELECT dimension, key, subkey FROM register_tallies WHERE NOT compacted
         ) RETURNING *
       )
       INSERT INTO register_tallies (dimension, key, subkey, n, compacted)
       SELECT dimension, key, subkey, sum(n), true FROM removed GROUP BY dimension, key, subkey HAVING sum(n) <> 0`,
    );
  }
}
