import { Injectable } from '@nestjs/common';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { AnomalyType } from '../rules/anomaly-types.js';
import {
  anomalyBitsSql,
  dismissalHoldsSql,
  fingerprintSql,
  hasAnomalySql,
  UNREADABLE_CELLS_SQL,
} from '../rules/rules-sql.js';
import type { DismissedGroup } from '../summary/summarise.js';
import type { AnomalyDismissalDto } from './dto/dismissal.dto.js';

@Injectable()
export class DismissalsRepository {
  /** Stores a dismissal for the record's present values. Returns false if the record has no such anomaly. */
  async upsert(tx: Transaction, citizenId: string, type: AnomalyType, reason: string): Promise<boolean> {
    const sql = new SqlParameters();
    const stored = await tx.execute(
      `INSERT INTO anomaly_dismissals (id, citizen_id, type, fingerprint, reason, dismissed_by)
       SELECT ${sql.add(newId())}, c.id, ${sql.add(type)}, ${fingerprintSql(type)}, ${sql.add(reason)}, ${sql.add(tx.actor.id)}
       FROM live_citizens c WHERE c.id = ${sql.add(citizenId)} AND ${hasAnomalySql(type, sql)}
       ON CONFLICT (tenant_id, citizen_id, type) DO UPDATE SET
         (fingerprint, reason, dismissed_by, created_at) = (excluded.fingerprint, excluded.reason, excluded.dismissed_by, now())`,
      sql.values,
    );
    return stored > 0;
  }

  async delete(tx: Transaction, id: string): Promise<{ citizenId: string; type: string } | undefined> {
    const [removed] = await tx.query<{ citizenId: string; type: string }>(
      'DELETE FROM anomaly_dismissals WHERE id = $1 RETURNING citizen_id AS "citizenId", type',
      [id],
    );
    return removed;
  }

  /** The records' dismissals that are still valid. The key is the record's id, a space and the type. */
  async findValid(tx: Transaction, citizenIds: string[]): Promise<Map<string, AnomalyDismissalDto>> {
    const rows = await tx.query<AnomalyDismissalDto & { key: string }>(
      `SELECT c.id || ' ' || d.type AS key, d.id, d.reason, d.created_at AS "createdAt",
         (SELECT name FROM actors WHERE actors.id = d.dismissed_by) AS "actorName"
       FROM live_citizens c JOIN anomaly_dismissals d ON ${dismissalHoldsSql()} WHERE c.id = ANY($1)`,
      [citizenIds],
    );
    return new Map(rows.map(({ key, ...dismissal }) => [key, dismissal]));
  }

  /** Groups the records that have dismissals. There are few of them, so the result is not cached. */
  async group(tx: Transaction): Promise<DismissedGroup[]> {
    const seen = await tx.query<{ id: string }>('SELECT DISTINCT citizen_id AS id FROM anomaly_dismissals');
    if (seen.length === 0) return [];
    const sql = new SqlParameters();
    const ids = sql.add(seen.map(({ id }) => id));
    // Whether a record's number is shared depends on the whole register.
    return tx.withoutArea(() =>
      tx.query<DismissedGroup>(
        `SELECT bits, types, count(*) AS records, sum(cells) AS "unreadableCells" FROM (
         SELECT ${anomalyBitsSql(sql)} AS bits, ${UNREADABLE_CELLS_SQL} AS cells,
           ARRAY(SELECT d.type FROM anomaly_dismissals d WHERE ${dismissalHoldsSql()} ORDER BY d.type) AS types
         FROM live_citizens c WHERE c.id = ANY(${ids})
       ) dismissed GROUP BY bits, types`,
        sql.values,
      ),
    );
  }
}
