import { Injectable } from '@nestjs/common';
import { isHeldSql, type Person } from '../citizens/index.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';

interface HeldMembership {
  name: string;
  addedAt: Date;
  doneAt: Date | null;
  endedAt: Date | null;
}

/** Lists as the privacy features see them: deleted lists and removed members count too. */
@Injectable()
export class ListHolderRepository {
  membershipsOf(tx: Transaction, person: Person): Promise<HeldMembership[]> {
    return tx.query(
      `SELECT name, added_at AS "addedAt", done_at AS "doneAt", coalesce(removed_at, deleted_at) AS "endedAt"
       FROM list_members JOIN lists ON id = list_id WHERE citizen_id = ANY($1) ORDER BY added_at, id`,
      [person.ids],
    );
  }

  deleteMemberships(tx: Transaction, person: Person): Promise<number> {
    return tx.execute('DELETE FROM list_members WHERE citizen_id = ANY($1)', [person.ids]);
  }

  /** The lists whose name may mention the person. */
  findCandidates(tx: Transaction, person: Person): Promise<{ id: string; name: string }[]> {
    const sql = new SqlParameters();
    return tx.query(person.candidatesSql('SELECT id, name FROM lists WHERE true', 'name', sql), sql.values);
  }

  /** Returns false if the list no longer has that name. */
  async replaceName(tx: Transaction, id: string, before: string, after: string): Promise<boolean> {
    return (
      (await tx.execute('UPDATE lists SET name = $3 WHERE id = $1 AND name = $2', [id, before, after])) > 0
    );
  }

  /**
   * Deletes the lists that were deleted, and the members who were removed, before that time. It spares residents
   * under legal hold with their lists, and the removed members whom the undo of a merge would hand back.
   */
  async dispose(tx: Transaction, before: Date): Promise<number> {
    const isHeld = isHeldSql('m.citizen_id');
    const lists = await tx.execute(
      `DELETE FROM lists WHERE deleted_at < $1
         AND NOT EXISTS (SELECT FROM list_members m WHERE m.list_id = lists.id AND ${isHeld})`,
      [before],
    );
    const members = await tx.execute(
      `DELETE FROM list_members m WHERE removed_at < $1 AND merge_ids = '{}' AND NOT ${isHeld}`,
      [before],
    );
    return lists + members;
  }
}
