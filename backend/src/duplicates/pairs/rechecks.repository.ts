import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { Transaction } from '../../platform/database/transaction.js';
import { RecheckEntity } from './entities/recheck.entity.js';

@Injectable()
export class RechecksRepository {
  /** A trigger adds every record that changes. This is for other reasons to judge a record again. */
  async add(tx: Transaction, citizenIds: readonly string[]): Promise<void> {
    await tx.query('INSERT INTO duplicate_rechecks (citizen_id) SELECT unnest($1::uuid[])', [citizenIds]);
  }

  async waitingIds(tx: Transaction, limit: number): Promise<string[]> {
    const sql = 'SELECT DISTINCT citizen_id AS id FROM duplicate_rechecks WHERE NOT done LIMIT $1';
    return (await tx.query<{ id: string }>(sql, [limit])).map(({ id }) => id);
  }

  /** The records that are noted here, whether done or not, and those that these imports created. */
  async changedIds(tx: Transaction, importIds: string[], limit: number): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      `SELECT citizen_id AS id FROM duplicate_rechecks
       UNION (SELECT id FROM live_citizens WHERE cardinality($1::uuid[]) > 0 AND source_import_id = ANY($1) LIMIT $2)
       LIMIT $2`,
      [importIds, limit],
    );
    return rows.map(({ id }) => id);
  }

  async markDone(tx: Transaction, citizenIds: string[]): Promise<void> {
    await tx.repository(RecheckEntity).update({ citizenId: In(citizenIds) }, { done: true });
  }

  async markAllDone(tx: Transaction): Promise<void> {
    await tx.repository(RecheckEntity).update({ done: false }, { done: true });
  }

  async markAllWaiting(tx: Transaction): Promise<void> {
    await tx.repository(RecheckEntity).update({ done: true }, { done: false });
  }

  async delete(tx: Transaction, citizenIds: string[]): Promise<void> {
    await tx.repository(RecheckEntity).delete({ citizenId: In(citizenIds) });
  }

  async deleteAll(tx: Transaction): Promise<void> {
    await tx.repository(RecheckEntity).delete({ tenantId: tx.tenantId });
  }
}
