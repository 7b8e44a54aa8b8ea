import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';

/** Moves notes between records, for a merge and its undo. */
@Injectable()
export class NoteMovesRepository {
  /** Moves all of a record's notes, deleted ones too, and returns their ids. */
  async moveAll(tx: Transaction, fromCitizenId: string, toCitizenId: string): Promise<string[]> {
    const sql = 'UPDATE notes SET citizen_id = $1 WHERE citizen_id = $2 RETURNING id';
    return (await tx.query<{ id: string }>(sql, [toCitizenId, fromCitizenId])).map(({ id }) => id);
  }

  async move(tx: Transaction, noteIds: readonly string[], toCitizenId: string): Promise<void> {
    await tx.query('UPDATE notes SET citizen_id = $1 WHERE id = ANY($2)', [toCitizenId, noteIds]);
  }
}
