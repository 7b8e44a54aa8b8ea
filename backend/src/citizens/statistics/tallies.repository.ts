import { REGISTER_TIME_ZONE } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { hasArea } from '../../platform/access/limit.js';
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
  // A function keeps its plan, so it must always run with the same area.
  await tx.withoutArea(() => tx.query('SELECT tally_import($1)', [importId]));
  return result;
}

/** The tallies cover the whole register, so someone with an area has theirs counted from its records. */
const AREA_TALLIES = `SELECT dimension, coalesce(key, '') COLLATE "C" AS key, coalesce(subkey, '') COLLATE "C" AS subkey, count(*) AS n
  FROM live_citizens, LATERAL (VALUES
    ('status', status, NULL), ('place', province, district), ('birth', date_part('year', birth_date)::text, gender),
    ('added', to_char(created_at AT TIME ZONE '${REGISTER_TIME_ZONE}', 'YYYY-MM'), NULL)
  ) tally (dimension, key, subkey)
  GROUP BY 1, 2, 3 ORDER BY 2, 3`;

/** A table of the name words that the actor may see, as `key`, with counts `n` that are to be summed. */
export function nameWordCountsSql(tx: Transaction): string {
  return hasArea(tx)
    ? `(SELECT key, 1 AS n FROM live_citizens, string_to_table(name_key, ' ') key) words`
    : `(SELECT key, n FROM register_tallies WHERE dimension = 'name') words`;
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

  async countRecords(tx: Transaction): Promise<number> {
    const sql = 'SELECT count(*) AS n FROM live_citizens WHERE tenant_id = $1';
    return (await tx.queryOne<{ n: number }>(sql, [tx.tenantId])).n;
  }

  all(tx: Transaction): Promise<Tally[]> {
    if (hasArea(tx)) return tx.query(AREA_TALLIES);
    return tx.query(`SELECT dimension, key, subkey, sum(n)::bigint AS n FROM register_tallies
       WHERE dimension IN ('status', 'place', 'birth', 'added')
       GROUP BY dimension, key, subkey HAVING sum(n) > 0 ORDER BY key, subkey`);
  }

  async knownNameWords(tx: Transaction, words: readonly string[]): Promise<Set<string>> {
    const rows = await tx.query<{ key: string }>(
      `SELECT key FROM ${nameWordCountsSql(tx)} WHERE key = ANY($1) GROUP BY key HAVING sum(n) > 0`,
      [words],
    );
    return new Set(rows.map(({ key }) => key));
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
