import { Injectable } from '@nestjs/common';
import type { Passage, Person } from '../../citizens/index.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { AnomalyType } from '../rules/anomaly-types.js';

@Injectable()
export class DismissalHolderRepository {
  listOf(
    tx: Transaction,
    ids: readonly string[],
  ): Promise<{ type: AnomalyType; reason: string; createdAt: Date }[]> {
    return tx.query(
      'SELECT type, reason, created_at AS "createdAt" FROM anomaly_dismissals WHERE citizen_id = ANY($1) ORDER BY id',
      [ids],
    );
  }

  /** The reasons on other residents' records. */
  findPassages(tx: Transaction, person: Person): Promise<Passage[]> {
    const sql = new SqlParameters();
    const select = `SELECT id AS "rowId", 'dismissal' AS kind, reason AS text, citizen_id AS "citizenId", true AS "isIndivisible"
      FROM anomaly_dismissals WHERE citizen_id <> ALL(${sql.add(person.ids)})`;
    return tx.query(person.candidatesSql(select, 'reason', sql), sql.values);
  }

  async replaceReason(tx: Transaction, id: string, before: string, after: string): Promise<boolean> {
    const sql = 'UPDATE anomaly_dismissals SET reason = $3 WHERE id = $1 AND reason = $2';
    return (await tx.execute(sql, [id, before, after])) > 0;
  }

  deleteOf(tx: Transaction, ids: readonly string[]): Promise<number> {
    return tx.execute('DELETE FROM anomaly_dismissals WHERE citizen_id = ANY($1)', [ids]);
  }
}
