import { Injectable } from '@nestjs/common';
import type { Transaction } from '../platform/database/transaction.js';

@Injectable()
export class NeighbourhoodsRepository {
  /** The spellings of neighbourhoods in the register, the commonest first. */
  async commonest(tx: Transaction, limit: number): Promise<string[]> {
    const rows = await tx.query<{ neighbourhood: string }>(
      `SELECT neighbourhood FROM live_citizens WHERE tenant_id = $1 AND octet_length(neighbourhood) <= 200
       GROUP BY neighbourhood ORDER BY count(*) DESC LIMIT $2`,
      [tx.tenantId, limit],
    );
    return rows.map(({ neighbourhood }) => neighbourhood);
  }
}
