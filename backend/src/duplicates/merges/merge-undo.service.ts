import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { standInHashes } from '../../catalogue/index.js';
import { type CitizenEntity, NoteMovesRepository, revertChange } from '../../citizens/index.js';
import { MemberMergesRepository } from '../../lists/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found } from '../../platform/http/problem.js';
import { MERGE_UNDONE } from '../duplicates.events.js';
import { DismissalsRepository } from '../pairs/dismissals.repository.js';
import type { MergeIdDto } from './dto/merge.dto.js';
import type { MergeEntity } from './entities/merge.entity.js';
import { alreadyUndone, undoBlocked } from './merge-problems.js';
import { MergesRepository } from './merges.repository.js';

/** Puts both records of a merge back as they were, or says what is in the way and changes nothing. */
@Injectable()
export class MergeUndoService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly dismissals: DismissalsRepository,
    private readonly keyring: KeyringService,
    private readonly listMembers: MemberMergesRepository,
    private readonly merges: MergesRepository,
    private readonly notes: NoteMovesRepository,
  ) {}

  undo(ctx: Context, id: string): Promise<MergeIdDto> {
    return this.database.transaction(ctx, async (tx) => {
      const merge = found(await this.merges.lock(tx, id));
      if (merge.undoneAt) throw alreadyUndone();
      const { keepId, removeId } = merge;
      const [kept] = await this.merges.lockRecords(tx, merge);
      await this.requireUnchanged(tx, merge, kept);
      if ((await revertChange(tx, id, [keepId, removeId])) !== 2) throw undoBlocked('edited', keepId);
      const standIns = standInHashes(await this.keyring.cipher(tx));
      const findHolder = (): Promise<string | undefined> =>
        this.merges.findNewHolderOfNumber(tx, merge, kept.nationalIdHash, standIns);
      if (await tx.withoutArea(findHolder)) throw undoBlocked('numberInUse', await findHolder());
      await this.notes.move(tx, merge.noteIds, removeId);
      await this.listMembers.undoMerge(tx, merge);
      await tx.withoutArea(() => this.dismissals.deleteCopiesOfMerge(tx, id));
      await this.merges.markUndone(tx, id);
      await this.audit.record(tx, MERGE_UNDONE, {
        subjectId: keepId,
        facts: { mergeId: id, restoredId: removeId },
      });
      return { id };
    });
  }

  private async requireUnchanged(tx: Transaction, merge: MergeEntity, kept: CitizenEntity): Promise<void> {
    if (kept.changeId === merge.id) return;
    const isMergedAgain = kept.changeId && (await this.merges.exists(tx, kept.changeId));
    throw undoBlocked(isMergedAgain ? 'merged' : kept.deletedAt ? 'deleted' : 'edited', kept.id);
  }
}
