import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';

@Injectable()
export class KnownCopiesRepository {
  /** Tells whether two of these records are a likely pair of the duplicate review, and so one person. */
  async among(tx: Transaction, ids: readonly string[]): Promise<(a: string, b: string) => boolean> {
    const pairs = await tx.query<{ a: string; b: string }>(
      `SELECT a_id AS a, b_id AS b FROM duplicate_pairs WHERE a_id = ANY($1) AND verdict = 'likely'`,
      [ids],
    );
    const known = new Set(pairs.flatMap(({ a, b }) => [a + b, b + a]));
    return (a, b) => known.has(a + b);
  }
}
