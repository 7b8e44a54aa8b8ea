import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import { PendingBulkMergeEntity, type PlannedMerge } from './entities/pending-bulk-merge.entity.js';

@Injectable()
export class PendingBulkMergesRepository {
  async insert(tx: Transaction, id: string, requested: number, planned: PlannedMerge[]): Promise<void> {
    await tx.repository(PendingBulkMergeEntity).insert({ id, requested, planned });
  }

  /** Returns null once the bulk merge has ended. */
  lock(tx: Transaction, id: string): Promise<PendingBulkMergeEntity | null> {
    return tx
      .repository(PendingBulkMergeEntity)
      .findOne({ where: { id }, lock: { mode: 'pessimistic_write' } });
  }

  async advance(tx: Transaction, { id, attempted }: PendingBulkMergeEntity): Promise<void> {
    await tx.repository(PendingBulkMergeEntity).update({ id }, { attempted: attempted + 1 });
  }

  async delete(tx: Transaction, id: string): Promise<void> {
    await tx.repository(PendingBulkMergeEntity).delete({ id });
  }
}
