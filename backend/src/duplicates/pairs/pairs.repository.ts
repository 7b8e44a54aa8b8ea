import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Verdict } from '../matching/judge.js';
import type { PairEntity } from './entities/pair.entity.js';

export type PairRow = Omit<PairEntity, 'tenantId'>;

/** The ids of two records. */
export interface IdPair {
  a: string;
  b: string;
}

const COLUMNS = 'id, a_id AS "aId", b_id AS "bId", weight, verdict, caution, evidence';
const RECORD_COLUMNS = ['a_id', 'b_id'];

@Injectable()
export class PairsRepository {
  /** Whatever writes a tenant's pairs takes this lock first. It lasts until the transaction ends. */
  lockAll(tx: Transaction): Promise<void> {
    return tx.lock('duplicate-pairs');
  }

  async find(tx: Transaction, id: string): Promise<PairRow | undefined> {
    const [row] = await tx.query<PairRow>(`SELECT ${COLUMNS} FROM duplicate_pairs WHERE id = $1`, [id]);
    return row;
  }

  findByRecords(tx: Transaction, pairs: readonly IdPair[]): Promise<PairRow[]> {
    return tx.query(
      `SELECT ${COLUMNS} FROM duplicate_pairs
       WHERE id IN (SELECT pair_id(a, b) FROM unnest($1::uuid[], $2::uuid[]) AS asked (a, b))`,
      [pairs.map(({ a }) => a), pairs.map(({ b }) => b)],
    );
  }

  /** The pairs with one of these verdicts that have one of these records on either side. */
  involving(tx: Transaction, citizenIds: string[], verdicts: readonly Verdict[]): Promise<IdPair[]> {
    return tx.query(
      'SELECT a_id AS a, b_id AS b FROM duplicate_pairs WHERE (a_id = ANY($1) OR b_id = ANY($1)) AND verdict = ANY($2)',
      [citizenIds, verdicts],
    );
  }

  strongest(
    tx: Transaction,
    limit: number,
    verdict?: Verdict,
    after?: [weight: number, id: string],
  ): Promise<PairRow[]> {
    return tx.query(
      `SELECT ${COLUMNS} FROM duplicate_pairs
       WHERE ($2::text IS NULL OR verdict = $2) AND ($3::float8 IS NULL OR (weight, id) < ($3, $4))
       ORDER BY weight DESC, id DESC LIMIT $1`,
      [limit, verdict ?? null, after?.[0] ?? null, after?.[1] ?? null],
    );
  }

  countByVerdict(tx: Transaction): Promise<Record<Verdict, number>> {
    return tx.queryOne(
      `SELECT count(*) FILTER (WHERE verdict = 'likely') AS likely, count(*) FILTER (WHERE verdict = 'possible') AS possible
       FROM duplicate_pairs`,
    );
  }

  /** `json` comes from `pairsJson`. */
  async insert(tx: Transaction, json: string): Promise<void> {
    await tx.query(
      `INSERT INTO duplicate_pairs (id, a_id, b_id, weight, verdict, caution, evidence)
       SELECT pair_id(a, b), least(a, b), greatest(a, b), weight, verdict, caution, evidence
       FROM json_to_recordset($1) AS p (a uuid, b uuid, weight float8, verdict text, caution text, evidence json)`,
      [json],
    );
  }

  async deleteAll(tx: Transaction): Promise<void> {
    await tx.query('DELETE FROM duplicate_pairs');
  }

  /** Returns the pairs that it deleted. */
  deleteAmong(tx: Transaction, citizenIds: string[]): Promise<IdPair[]> {
    return tx.query(
      'DELETE FROM duplicate_pairs WHERE a_id = ANY($1) AND b_id = ANY($1) RETURNING a_id AS a, b_id AS b',
      [citizenIds],
    );
  }

  async deleteOfChangedRecords(tx: Transaction): Promise<void> {
    for (const column of RECORD_COLUMNS) {
      await tx.query(
        `DELETE FROM duplicate_pairs WHERE ${column} IN (SELECT citizen_id FROM duplicate_rechecks WHERE NOT done)`,
      );
    }
  }

  /**
   * Deletes the pairs of records that were deleted for good during a scan. `OFFSET` forces one index lookup
   * for each pair. A join could take quadratic time while the statistics still describe an empty tenant.
   */
  async deleteOfMissingRecords(tx: Transaction): Promise<void> {
    for (const column of RECORD_COLUMNS) {
      await tx.query(
        `DELETE FROM duplicate_pairs p WHERE NOT EXISTS (SELECT FROM citizens c WHERE c.id = p.${column} OFFSET 0)`,
      );
    }
  }
}
