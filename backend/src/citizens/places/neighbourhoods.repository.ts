import type { TypedNeighbourhood } from '@kutuk/locale/neighbourhoods';
import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';

const SAMPLED_RECORDS = 20;

export interface SampledNeighbourhood {
  key: string;
  records: [TypedNeighbourhood, ...TypedNeighbourhood[]];
}

@Injectable()
export class NeighbourhoodsRepository {
  /** One record of each neighbourhood. It hops from key to key in the index, and scans nothing. */
  firstOfEach(tx: Transaction, limit: number): Promise<(TypedNeighbourhood & { key: string })[]> {
    const firstWhere = (condition: string): string =>
      `SELECT neighbourhood_key AS key, province, district, neighbourhood FROM live_citizens
       WHERE tenant_id = $1 AND ${condition} ORDER BY neighbourhood_key LIMIT 1`;
    return tx.query(
      `WITH RECURSIVE firsts AS (
         (${firstWhere('neighbourhood_key IS NOT NULL')})
         UNION ALL
         SELECT following.* FROM firsts, LATERAL (${firstWhere('neighbourhood_key > firsts.key')}) following
       ) SELECT * FROM firsts LIMIT $2`,
      [tx.tenantId, limit],
    );
  }

  /** A few records of each of these neighbourhoods. The order is the index's, which keeps the planner from a scan. */
  async sample(tx: Transaction, keys: readonly string[]): Promise<SampledNeighbourhood[]> {
    if (keys.length === 0) return [];
    return tx.query(
      `SELECT key, json_agg(record) AS records FROM unnest($2::text[]) key, LATERAL (
         SELECT province, district, neighbourhood FROM live_citizens
         WHERE tenant_id = $1 AND neighbourhood_key = key ORDER BY birth_place_key LIMIT ${SAMPLED_RECORDS}
       ) record GROUP BY key`,
      [tx.tenantId, keys],
    );
  }
}
