import type { Transaction } from '../../platform/database/transaction.js';
import type { Matching } from './matching.js';
import type { StagedBatch } from './staged-batches.js';
import type { StagingRepository } from './staging.repository.js';

/** Matches the batches of one file against the register, whose keys it loads when a batch first needs them. */
export class RowMatcher {
  private hasNumberKeys = false;
  private hasContentKeys = false;

  constructor(
    private readonly tx: Transaction,
    private readonly staging: StagingRepository,
    private readonly matching: Matching,
  ) {}

  /** Leaves only the new rows in the loaded batch, and returns how many others there were. */
  async keepNew(batch: StagedBatch): Promise<number> {
    const { tx, staging, matching } = this;
    if (matching.isRegisterLarge || !this.hasNumberKeys) await staging.addNumberKeys(tx, matching);
    this.hasNumberKeys = true;
    if (batch.hasNumberless && !this.hasContentKeys) {
      await staging.addContentKeys(tx, matching);
      this.hasContentKeys = true;
    }
    return staging.setMatchedAside(tx);
  }
}
