import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import { DismissalEntity } from './entities/dismissal.entity.js';
import type { IdPair, PairRow } from './pairs.repository.js';

export interface DismissalRow {
  id: string;
  aId: string;
  bId: string;
  /** The name of the person or API key. */
  dismissedBy: string | null;
  createdAt: Date;
}

const OF_LIVE_RECORDS = `FROM duplicate_dismissals d
  WHERE EXISTS (SELECT FROM live_citizens WHERE id = d.a_id) AND EXISTS (SELECT FROM live_citizens WHERE id = d.b_id)`;

@Injectable()
export class DismissalsRepository {
  async insert(tx: Transaction, { id, aId, bId }: PairRow): Promise<void> {
    await tx.query(
      'INSERT INTO duplicate_dismissals (id, a_id, b_id, dismissed_by) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING',
      [id, aId, bId, tx.actor.id],
    );
  }

  /** Returns the two records, if there was such a dismissal. */
  async delete(tx: Transaction, id: string): Promise<IdPair | undefined> {
    const sql = 'DELETE FROM duplicate_dismissals WHERE id = $1 RETURNING a_id AS a, b_id AS b';
    return (await tx.query<IdPair>(sql, [id]))[0];
  }

  async countLive(tx: Transaction): Promise<number> {
    return (await tx.queryOne<{ total: number }>(`SELECT count(*) AS total ${OF_LIVE_RECORDS}`)).total;
  }

  newestLive(
    tx: Transaction,
    limit: number,
    before?: [createdAt: string, id: string],
  ): Promise<DismissalRow[]> {
    return tx.query(
      `SELECT id, a_id AS "aId", b_id AS "bId", created_at AS "createdAt",
         (SELECT name FROM actors WHERE actors.id = dismissed_by) AS "dismissedBy"
       ${OF_LIVE_RECORDS} AND ($1::timestamptz IS NULL OR (created_at, id) < ($1, $2))
       ORDER BY created_at DESC, id DESC LIMIT $3`,
      [before?.[0] ?? null, before?.[1] ?? null, limit],
    );
  }

  involving(tx: Transaction, citizenIds: string[]): Promise<IdPair[]> {
    return tx.query(
      'SELECT a_id AS a, b_id AS b FROM duplicate_dismissals WHERE a_id = ANY($1) OR b_id = ANY($1)',
      [citizenIds],
    );
  }

  among(tx: Transaction, citizenIds: string[]): Promise<IdPair[]> {
    return tx.query(
      'SELECT a_id AS a, b_id AS b FROM duplicate_dismissals WHERE a_id = ANY($1) AND b_id = ANY($1)',
      [citizenIds],
    );
  }

  /** Copies the removed record's dismissals to the kept record, since the two are now one person. */
  async copyForMerge(tx: Transaction, mergeId: string, keepId: string, removeId: string): Promise<void> {
    await tx.query(
      `INSERT INTO duplicate_dismissals (id, a_id, b_id, dismissed_by, created_at, merge_id)
       SELECT pair_id($1, other), least($1, other), greatest($1, other), dismissed_by, created_at, $3
       FROM duplicate_dismissals, LATERAL (SELECT CASE a_id WHEN $2 THEN b_id ELSE a_id END AS other) o
       WHERE (a_id = $2 OR b_id = $2) AND other <> $1 ON CONFLICT DO NOTHING`,
      [keepId, removeId, mergeId],
    );
  }

  async deleteCopiesOfMerge(tx: Transaction, mergeId: string): Promise<void> {
    await tx.repository(DismissalEntity).delete({ mergeId });
  }
}
