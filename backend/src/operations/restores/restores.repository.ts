import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import { RESTORE_REVIEWED, RESTORED } from '../operations.events.js';
import type { RestoreDto } from './dto/restore-notice.dto.js';

/** A restore is stored only as an event in each audit trail. */
@Injectable()
export class RestoresRepository {
  async listTenantIds(tx: Transaction): Promise<string[]> {
    return (await tx.query<{ id: string }>('SELECT id FROM tenants ORDER BY id')).map(({ id }) => id);
  }

  async isRecorded(tx: Transaction, restoreId: string): Promise<boolean> {
    const sql = 'SELECT FROM audit_events WHERE type = $1 AND subject_id = $2';
    return (await tx.query(sql, [RESTORED.name, restoreId])).length > 0;
  }

  /** The oldest restore that nobody has reviewed. */
  async findUnreviewed(tx: Transaction): Promise<{ id: string; facts: RestoreDto } | undefined> {
    const [restore] = await tx.query<{ id: string; facts: RestoreDto }>(
      `SELECT subject_id AS id, facts FROM audit_events e
       WHERE type = $1 AND NOT EXISTS (SELECT FROM audit_events WHERE type = $2 AND subject_id = e.subject_id)
       ORDER BY e.id LIMIT 1`,
      [RESTORED.name, RESTORE_REVIEWED.name],
    );
    return restore;
  }
}
