import type { Transaction } from '../../platform/database/transaction.js';
import type { Match } from '../matching/judge.js';

/** Held by whatever writes a tenant's pairs. */
export const PAIRS_LOCK = 'duplicate-pairs';

export interface PairRow extends Omit<Match, 'a' | 'b'> {
  id: string;
  aId: string;
  bId: string;
}

export const PAIR_COLUMNS = 'id, a_id AS "aId", b_id AS "bId", weight, verdict, caution, evidence';

/** Matches as the JSON that `insertPairs` takes. `ids` holds the records' ids in the order of their table. */
export function pairsJson(matches: readonly Match[], ids: readonly string[]): string {
  return JSON.stringify(
    matches.map((match) => ({
      ...match,
      a: ids[match.a],
      b: ids[match.b],
      weight: Math.round(match.weight * 100) / 100,
    })),
  );
}

export async function insertPairs(tx: Transaction, json: string): Promise<void> {
  await tx.query(
    `INSERT INTO duplicate_pairs (id, a_id, b_id, weight, verdict, caution, evidence)
     SELECT pair_id(a, b), least(a, b), greatest(a, b), weight, verdict, caution, evidence
     FROM json_to_recordset($1) AS p (a uuid, b uuid, weight float8, verdict text, caution text, evidence json)`,
    [json],
  );
}

export async function dropPairsOfChangedRecords(tx: Transaction): Promise<void> {
  for (const side of ['a_id', 'b_id']) {
    await tx.query(
      `DELETE FROM duplicate_pairs WHERE ${side} IN (SELECT citizen_id FROM duplicate_rechecks WHERE NOT done)`,
    );
  }
}

/**
 * For records that were deleted for good while a scan still had them. `OFFSET` forces one lookup a pair,
 * where a join planned on the statistics of a tenant that was empty a moment ago could be quadratic.
 */
export async function dropPairsOfMissingRecords(tx: Transaction): Promise<void> {
  for (const side of ['a_id', 'b_id']) {
    await tx.query(
      `DELETE FROM duplicate_pairs p WHERE NOT EXISTS (SELECT FROM citizens c WHERE c.id = p.${side} OFFSET 0)`,
    );
  }
}
