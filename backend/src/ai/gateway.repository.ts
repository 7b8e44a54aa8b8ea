import { Injectable } from '@nestjs/common';
import type { Transaction } from '../platform/database/transaction.js';
import type { AiMode } from '../platform/tenancy/tenant.entity.js';

/** What the gateway reads about a tenant to decide what may be sent to a model. */
@Injectable()
export class GatewayRepository {
  async aiMode(tx: Transaction): Promise<AiMode> {
    const sql = 'SELECT ai_mode AS mode FROM tenants WHERE id = current_tenant()';
    return (await tx.queryOne<{ mode: AiMode }>(sql)).mode;
  }

  /** Returns the folded words that occur in the name of a resident or a parent, also of a record in the bin. */
  async knownNames(tx: Transaction, words: string[]): Promise<string[]> {
    const rows = await tx.query<{ key: string }>(
      `SELECT key FROM register_tallies WHERE dimension IN ('name', 'other_name') AND key = ANY($1)
       GROUP BY key HAVING sum(n) > 0`,
      [words],
    );
    return rows.map(({ key }) => key);
  }
}
