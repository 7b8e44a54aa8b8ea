import { Injectable } from '@nestjs/common';
import { OwnFieldsRepository } from '../citizens/index.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { AiMode } from '../platform/tenancy/tenant.entity.js';
import type { Register, RegisteredName, WordPair } from './redaction/register.js';

/** What the gateway reads about a tenant to decide what may be sent to a model. */
@Injectable()
export class GatewayRepository {
  constructor(private readonly ownFields: OwnFieldsRepository) {}

  async aiMode(tx: Transaction): Promise<AiMode> {
    const sql = 'SELECT ai_mode AS mode FROM tenants WHERE id = current_tenant()';
    return (await tx.queryOne<{ mode: AiMode }>(sql)).mode;
  }

  registerOf(tx: Transaction): Register {
    return {
      names: (words) => this.names(tx, words),
      fullNames: (pairs) => this.fullNames(tx, pairs),
      ownFields: () => this.ownFields.findWithWithheld(tx),
    };
  }

  /** The dimension `other_name` holds the names of parents and of records in the bin. */
  private names(tx: Transaction, words: string[]): Promise<RegisteredName[]> {
    return tx.query(
      `SELECT key AS word, sum(n) FILTER (WHERE subkey NOT LIKE 'f%') > 0 IS TRUE AS "isGiven"
       FROM register_tallies WHERE dimension IN ('name', 'other_name') AND key = ANY($1)
       GROUP BY key HAVING sum(n) > 0`,
      [words],
    );
  }

  /** It counts where it could test for existence, because that would tempt the planner to scan the table. */
  private async fullNames(tx: Transaction, pairs: WordPair[]): Promise<WordPair[]> {
    const rows = await tx.query<{ a: string; b: string }>(
      `SELECT a, b FROM unnest($1::text[], $2::text[]) AS pair (a, b)
       WHERE (SELECT count(*) FROM live_citizens
              WHERE name_words(tenant_id, name_key) @@ format('%L & %L', $3 || a, $3 || b)::tsquery) > 0
          OR (SELECT count(*) FROM citizens
              WHERE deleted_at IS NOT NULL AND string_to_array(name_key, ' ') @> ARRAY[a, b]) > 0`,
      [pairs.map(([a]) => a), pairs.map(([, b]) => b), tx.tenantId.slice(-6)],
    );
    return rows.map(({ a, b }) => [a, b]);
  }
}
