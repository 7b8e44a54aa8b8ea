import { Injectable } from '@nestjs/common';
import { idChunks } from '../platform/database/id-chunks.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Selection } from './bulk-edit-kind.js';

const CHUNK_SIZE = 5000;

/** The records that a bulk edit, or its undo, goes through. */
@Injectable()
export class SelectionsRepository {
  async count(tx: Transaction, selection: Selection): Promise<number> {
    const sql = new SqlParameters();
    const { count } = await tx.queryOne<{ count: number }>(
      `SELECT count(*) FROM (${selection(sql)}) selected`,
      sql.values,
    );
    return count;
  }

  /** The selection is made once, so what is done to one chunk never changes the later ones. */
  chunks(tx: Transaction, selection: Selection): AsyncGenerator<string[]> {
    const sql = new SqlParameters();
    return idChunks(tx, `SELECT id FROM (${selection(sql)}) selected ORDER BY id`, sql.values, CHUNK_SIZE);
  }

  /** The records that nobody has changed since the edit. */
  untouchedSince(editId: string): Selection {
    return (sql) => `SELECT id FROM citizens WHERE change_id = ${sql.add(editId)}`;
  }
}
