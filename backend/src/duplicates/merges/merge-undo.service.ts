import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type CitizenEntity, revertChange } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found } from '../../platform/http/problem.js';
import { MERGE_UNDONE } from '../duplicate-events.js';
import { lockBoth } from './lock-both.js';
import { alreadyUndone, undoBlocked } from './merge-problems.js';
import { MergeEntity } from './merge.entity.js';

/** Puts both records of a merge back as they were, or says what is in the way and changes nothing. */
@Injectable()
export class MergeUndoService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
  ) {}

  undo(ctx: Context, id: string): Promise<{ id: string }> {
    return this.database.transaction(ctx, async (tx) => {
      const merge = found(
        await tx.repository(MergeEntity).findOne({ where: { id }, lock: { mode: 'pessimistic_write' } }),
      );
      if (merge.undoneAt) throw alreadyUndone();
      const { keepId, removeId } = merge;
      const [kept] = await lockBoth(tx, merge);
      await this.requireUnchanged(tx, merge, kept);
      if ((await revertChange(tx, id, [keepId, removeId])) !== 2) throw undoBlocked('edited', keepId);
      await this.requireFreeNumbers(tx, merge, kept);
      await tx.query('UPDATE notes SET citizen_id = $1 WHERE id = ANY($2)', [removeId, merge.noteIds]);
      await tx.query('DELETE FROM duplicate_dismissals WHERE merge_id = $1', [id]);
      await tx.repository(MergeEntity).update({ id }, { undoneAt: new Date() });
      await this.audit.record(tx, MERGE_UNDONE, {
        subjectId: keepId,
        facts: { mergeId: id, restoredId: removeId },
      });
      return { id };
    });
  }

  private async requireUnchanged(tx: Transaction, merge: MergeEntity, kept: CitizenEntity): Promise<void> {
    if (kept.changeId === merge.id) return;
    const isMergedAgain = kept.changeId && (await tx.repository(MergeEntity).existsBy({ id: kept.changeId }));
    throw undoBlocked(isMergedAgain ? 'merged' : kept.deletedAt ? 'deleted' : 'edited', kept.id);
  }

  /** A number that the merge set free may have been given to someone since. Earlier holders shared it already. */
  private async requireFreeNumbers(
    tx: Transaction,
    merge: MergeEntity,
    merged: CitizenEntity,
  ): Promise<void> {
    const [holder] = await tx.query<{ id: string }>(
      `SELECT other.id FROM live_citizens restored JOIN live_citizens other USING (national_id_hash)
       WHERE restored.id = ANY($1) AND other.id <> ALL($1) AND national_id_hash IS DISTINCT FROM $2
         AND other.updated_at > $3 AND other.change_kind <> 'undo' LIMIT 1`,
      [[merge.keepId, merge.removeId], merged.nationalIdHash, merge.createdAt],
    );
    if (holder) throw undoBlocked('numberInUse', holder.id);
  }
}
