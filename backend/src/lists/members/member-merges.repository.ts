import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import { MEMBERS_LOCK } from './members-lock.js';

interface Merge {
  readonly id: string;
  readonly keepId: string;
  readonly removeId: string;
}

/** `$1` is the merge, `$2` the kept record and `$3` the removed one. */
const SWAP = 'citizen_id = CASE citizen_id WHEN $2::uuid THEN $3::uuid ELSE $2 END';

/** How far a record has come on a list: not on it (0), removed from it, on it, or ticked off. */
const standingOf = (record: string): string =>
  `coalesce(max(CASE WHEN removed_at IS NOT NULL THEN 1 WHEN done_at IS NULL THEN 2 ELSE 3 END)
     FILTER (WHERE citizen_id = ${record}), 0)`;

/** Carries memberships through a merge and its undo. Rows only change hands, so nothing is lost either way. */
@Injectable()
export class MemberMergesRepository {
  /** On each list where the removed record has come further than the kept one, the two swap their rows. */
  async merge(tx: Transaction, { id, keepId, removeId }: Merge): Promise<void> {
    await tx.lock(MEMBERS_LOCK);
    await tx.query(
      `UPDATE list_members SET ${SWAP}, merge_ids = merge_ids || $1::uuid
       WHERE citizen_id IN ($2, $3) AND list_id IN (
         SELECT list_id FROM list_members WHERE citizen_id IN ($2, $3)
         GROUP BY list_id HAVING ${standingOf('$3')} > ${standingOf('$2')}
       )`,
      [id, keepId, removeId],
    );
  }

  async undoMerge(tx: Transaction, { id, keepId, removeId }: Merge): Promise<void> {
    await tx.lock(MEMBERS_LOCK);
    await tx.query(
      `UPDATE list_members SET ${SWAP}, merge_ids = array_remove(merge_ids, $1::uuid)
       WHERE citizen_id IN ($2, $3) AND $1::uuid = ANY(merge_ids)`,
      [id, keepId, removeId],
    );
  }
}
