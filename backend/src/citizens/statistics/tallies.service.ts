import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { JobsService } from '../../platform/queue/jobs.service.js';

export interface Tally {
  dimension: 'status' | 'place' | 'birth' | 'added';
  /** Empty where the value is unknown. */
  key: string;
  subkey: string;
  n: number;
}

/**
 * Tallies the records that `insert` gives an import in one pass over the register, and not batch by batch,
 * which would write each common name a hundred times.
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

/** The running counts that triggers on `citizens` keep. Reading them costs the same at any size. */
@Injectable()
export class TalliesService {
  constructor(
    private readonly database: DatabaseService,
    jobs: JobsService,
  ) {
    jobs.forEachTenant('citizens.compact-tallies', 60, (ctx) => this.compact(ctx));
  }

  /** Grows with every committed change to the tenant's records. Put it in a cache key. */
  version(ctx: Context): Promise<number> {
    return this.sum(ctx, 'version');
  }

  total(ctx: Context): Promise<number> {
    return this.sum(ctx, 'status');
  }

  all(ctx: Context): Promise<Tally[]> {
    return this.database.query(
      ctx,
      `SELECT dimension, key, subkey, sum(n)::bigint AS n FROM register_tallies
       WHERE dimension IN ('status', 'place', 'birth', 'added')
       GROUP BY dimension, key, subkey HAVING sum(n) > 0 ORDER BY key, subkey`,
    );
  }

  /** Those of the folded words that stand in a live record's given or family name. */
  async knownNameWords(ctx: Context, words: readonly string[]): Promise<Set<string>> {
    const rows = await this.database.query<{ key: string }>(
      ctx,
      `SELECT key FROM register_tallies WHERE dimension = 'name' AND key = ANY($1) GROUP BY key HAVING sum(n) > 0`,
      [words],
    );
    return new Set(rows.map(({ key }) => key));
  }

  /** Sums each changed key's rows into one, and drops the keys that no record has any more. */
  compact(ctx: Context): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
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
    });
  }

  private async sum(ctx: Context, dimension: string): Promise<number> {
    const [row] = await this.database.query<{ n: number | null }>(
      ctx,
      'SELECT sum(n)::bigint AS n FROM register_tallies WHERE dimension = $1',
      [dimension],
    );
    return row?.n ?? 0;
  }
}
