import { Injectable } from '@nestjs/common';
import type { Passage, Person } from '../citizens/index.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import { ImportEntity } from './entities/import.entity.js';
import { OPEN_STATUSES } from './import-types.js';
import type { Outcome } from './report/report.messages.js';

@Injectable()
export class ImportPrivacyRepository {
  /** The lines of files that created or touched the records. */
  linesOf(
    tx: Transaction,
    ids: readonly string[],
  ): Promise<{ fileName: string | null; date: Date; line: number; outcome: Outcome }[]> {
    return tx.query(
      `SELECT i.file_name AS "fileName", i.finished_at AS date, r.line, r.outcome FROM (
         SELECT source_import_id AS import_id, source_line AS line, 'created' AS outcome FROM citizens WHERE id = ANY($1)
         UNION SELECT import_id, line, outcome FROM import_rows WHERE citizen_id = ANY($1)
       ) r JOIN imports i ON i.id = r.import_id ORDER BY i.id, r.line`,
      [ids],
    );
  }

  findFileNames(tx: Transaction, person: Person): Promise<Passage[]> {
    const sql = new SqlParameters();
    const select = `SELECT id AS "rowId", 'fileName' AS kind, file_name AS text, NULL AS "citizenId", true AS "isIndivisible"
      FROM imports WHERE file_name IS NOT NULL`;
    return tx.query(person.candidatesSql(select, 'file_name', sql), sql.values);
  }

  async clearFileName(tx: Transaction, id: string): Promise<boolean> {
    return (await tx.repository(ImportEntity).update({ id }, { fileName: null })).affected === 1;
  }

  async deleteRowsOf(tx: Transaction, ids: readonly string[]): Promise<number> {
    return (
      (await tx.execute('DELETE FROM import_rows WHERE citizen_id = ANY($1)', [ids])) +
      (await tx.execute('DELETE FROM import_kept_records WHERE citizen_id = ANY($1)', [ids]))
    );
  }

  /** The imports themselves stay, because their records name them as their source. */
  async deleteReportsBefore(tx: Transaction, before: Date): Promise<number> {
    const old = 'import_id = ANY(ARRAY(SELECT id FROM imports WHERE coalesce(undone_at, finished_at) < $1))';
    return (
      (await tx.execute(`DELETE FROM import_rows WHERE ${old}`, [before])) +
      (await tx.execute(`DELETE FROM import_kept_records WHERE ${old}`, [before]))
    );
  }

  async lockByStatus(tx: Transaction, statuses: readonly string[], createdBefore?: Date): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      `SELECT id FROM imports WHERE status = ANY($1) AND created_at < coalesce($2::timestamptz, 'infinity') ORDER BY id FOR UPDATE`,
      [statuses, createdBefore ?? null],
    );
    return rows.map(({ id }) => id);
  }

  async deleteAllBlocks(tx: Transaction): Promise<void> {
    await tx.query('DELETE FROM upload_blocks');
  }

  /** Deletes what is left of uploads during which the server died. */
  async deleteAbandonedBlocks(tx: Transaction): Promise<void> {
    await tx.query(
      `DELETE FROM upload_blocks b WHERE created_at < now() - interval '1 day'
       AND NOT EXISTS (SELECT FROM imports WHERE id = b.import_id AND status = ANY($1))`,
      [OPEN_STATUSES],
    );
  }
}
