import { Injectable } from '@nestjs/common';
import type { TypedNeighbourhood } from '@kutuk/locale/neighbourhoods';
import type { Transaction } from '../../platform/database/transaction.js';

const SAMPLED_RECORDS = 5;

export interface SampledNeighbourhood {
  key: string;
  records: [TypedNeighbourhood, ...TypedNeighbourhood[]];
}

@Injectable()
export class NeighbourhoodsRepository {
  /** Each neighbourhood with a few of its records. It hops from key to key in the index, and scans nothing. */
  sample(tx: Transaction, limit: number): Promise<SampledNeighbourhood[]> {
    return tx.query(
      `WITH RECURSIVE keys (key) AS (
         SELECT min(neighbourhood_key) FROM live_citizens WHERE tenant_id = $1
         UNION ALL
         SELECT (SELECT min(neighbourhood_key) FROM live_citizens WHERE tenant_id = $1 AND neighbourhood_key > key)
         FROM keys WHERE key IS NOT NULL
       )
       SELECT key, (
         SELECT json_agg(record) FROM (
           SELECT province, district, neighbourhood FROM live_citizens
           WHERE tenant_id = $1 AND neighbourhood_key = key ORDER BY birth_place_key LIMIT ${SAMPLED_RECORDS}
         ) record
       ) AS records
       FROM keys WHERE key IS NOT NULL LIMIT $2`,
      [tx.tenantId, limit],
    );
  }
}
