import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';

const ERASURE_LOCK = 'erasure';

/** Waits for an erasure that is under way, and keeps the next one waiting until the transaction ends. */
export async function holdOffErasure(tx: Transaction): Promise<void> {
  await tx.lock(ERASURE_LOCK, 'shared');
}

@Injectable()
export class ErasureRepository {
  constructor(private readonly database: DatabaseService) {}

  /** Take it before any other lock of the transaction. A municipality's erasures run one at a time. */
  async lock(tx: Transaction): Promise<void> {
    await tx.query(`SET LOCAL lock_timeout = '10s'`);
    await tx.lock(ERASURE_LOCK);
  }

  /** The planner's statistics hold sampled values, which may be the erased person's. */
  async refreshStatistics(ctx: Context): Promise<void> {
    await this.database.query(ctx, 'SELECT refresh_citizen_statistics()');
  }
}
