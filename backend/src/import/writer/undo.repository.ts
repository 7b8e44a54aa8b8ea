import { Injectable } from '@nestjs/common';
import { idChunks } from '../../platform/database/id-chunks.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { ImportEntity } from '../entities/import.entity.js';
import { dropAtCommit, planForBulk } from '../../platform/database/bulk-statements.js';

/** `$1` is the import and `$2` its start. The first reason that fits is given. */
const LIST_KEPT = `
  WITH touched AS (
    SELECT id FROM undo_targets UNION SELECT citizen_id FROM citizen_versions WHERE change_id = $1
  ), judged AS (
    SELECT c.id, CASE
      WHEN c.merged_into IS NOT NULL OR merged.id IS NOT NULL THEN 'merged'
      WHEN c.deleted_at IS NOT NULL THEN 'deleted'
      WHEN c.change_id IS DISTINCT FROM $1 THEN 'edited'
      WHEN c.legal_hold IS NOT NULL THEN 'legal_hold'
      WHEN noted.id IS NOT NULL OR (listed.id IS NOT NULL AND c.source_import_id = $1) THEN 'annotated'
    END AS reason
    FROM touched JOIN citizens c USING (id)
    LEFT JOIN (SELECT DISTINCT merged_into AS id FROM citizens WHERE deleted_at >= $2) merged USING (id)
    LEFT JOIN (SELECT DISTINCT citizen_id AS id FROM notes WHERE updated_at >= $2 AND deleted_at IS NULL) noted USING (id)
    LEFT JOIN (
      SELECT DISTINCT citizen_id AS id FROM list_members JOIN lists ON lists.id = list_id
      WHERE added_at >= $2 AND removed_at IS NULL AND deleted_at IS NULL
    ) listed USING (id)
  )
  INSERT INTO import_kept_records (import_id, citizen_id, reason)
  SELECT $1, id, reason FROM judged WHERE reason IS NOT NULL`;

@Injectable()
export class UndoRepository {
  /** Fills `undo_targets` with the records to undo, lists those that must be kept, and counts both. */
  async findTargets(
    tx: Transaction,
    { id: importId, startedAt }: ImportEntity,
  ): Promise<{ targets: number; kept: number }> {
    await planForBulk(tx);
    await tx.query(dropAtCommit('undo_targets', 'SELECT id, true AS is_created FROM citizens WITH NO DATA'));
    // The records are locked before they are judged, so that no edit or note slips in between.
    const targets = await tx.execute(
      `INSERT INTO undo_targets
     SELECT id, source_import_id IS NOT DISTINCT FROM $1 FROM citizens WHERE change_id = $1 ORDER BY id FOR UPDATE`,
      [importId],
    );
    await tx.query('ANALYZE undo_targets');
    const kept = await tx.execute(LIST_KEPT, [importId, startedAt]);
    const spared = await tx.execute(
      'DELETE FROM undo_targets WHERE id IN (SELECT citizen_id FROM import_kept_records WHERE import_id = $1)',
      [importId],
    );
    return { targets: targets - spared, kept };
  }

  updatedIds(tx: Transaction): AsyncGenerator<string[]> {
    return idChunks(tx, 'SELECT id FROM undo_targets WHERE NOT is_created ORDER BY id');
  }

  createdIds(tx: Transaction): AsyncGenerator<string[]> {
    return idChunks(tx, 'SELECT id FROM undo_targets WHERE is_created ORDER BY id');
  }
}
