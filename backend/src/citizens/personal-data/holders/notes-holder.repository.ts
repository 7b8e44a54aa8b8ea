import { Injectable } from '@nestjs/common';
import { SqlParameters } from '../../../platform/database/sql-parameters.js';
import type { Transaction } from '../../../platform/database/transaction.js';
import type { Person } from '../person.js';
import type { Passage } from '../personal-data-holder.js';

@Injectable()
export class NotesHolderRepository {
  /** Other residents' notes, also deleted ones, which can still be restored. */
  findPassages(tx: Transaction, person: Person): Promise<Passage[]> {
    const sql = new SqlParameters();
    const select = `SELECT id AS "rowId", 'note' AS kind, text, citizen_id AS "citizenId"
      FROM notes WHERE citizen_id <> ALL(${sql.add(person.ids)})`;
    return tx.query(person.candidatesSql(select, 'text', sql), sql.values);
  }

  /** The new version keeps a page that is still open from saving the old text again. */
  async replaceText(tx: Transaction, id: string, before: string, after: string): Promise<boolean> {
    const sql = 'UPDATE notes SET text = $3, version = version + 1 WHERE id = $1 AND text = $2';
    return (await tx.execute(sql, [id, before, after])) > 0;
  }

  deleteOf(tx: Transaction, citizenIds: readonly string[]): Promise<number> {
    return tx.execute('DELETE FROM notes WHERE citizen_id = ANY($1)', [citizenIds]);
  }

  emptyBin(tx: Transaction, before: Date): Promise<number> {
    return tx.execute(
      'DELETE FROM notes n USING citizens c WHERE n.deleted_at < $1 AND c.id = n.citizen_id AND c.legal_hold IS NULL',
      [before],
    );
  }
}
