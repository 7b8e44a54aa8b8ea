import type { TypedNeighbourhood } from '@kutuk/locale/neighbourhoods';
import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';

@Injectable()
export class NeighbourhoodsRepository {
  /** Each neighbourhood's key. It hops from key to key in the index, and scans nothing. */
  async keys(tx: Transaction, limit: number): Promise<string[]> {
    const firstWhere = (condition: string): string =>
      `SELECT neighbourhood_key AS key FROM live_citizens
       WHERE tenant_id = $1 AND ${condition} ORDER BY neighbourhood_key LIMIT 1`;
    const rows = await tx.query<{ key: string }>(
      `WITH RECURSIVE firsts AS (
         (${firstWhere('neighbourhood_key IS NOT NULL')})
         UNION ALL
         SELECT following.* FROM firsts, LATERAL (${firstWhere('neighbourhood_key > firsts.key')}) following
       ) SELECT * FROM firsts LIMIT $2`,
      [tx.tenantId, limit],
    );
    return rows.map(({ key }) => key);
  }

  /** A few records of each of these neighbourhoods. The order is the index's, which keeps the planner from a scan. */
  async sample(
    tx: Transaction,
    keys: readonly string[],
    records: number,
  ): Promise<(TypedNeighbourhood & { key: string })[]> {
    if (keys.length === 0) return [];
    return tx.query(
      `SELECT key, record.* FROM unnest($2::text[]) key, LATERAL (
         SELECT province, district, neighbourhood FROM live_citizens
         WHERE tenant_id = $1 AND neighbourhood_key = key ORDER BY birth_place_key LIMIT $3
       ) record`,
      [tx.tenantId, keys, records],
    );
  }
}
