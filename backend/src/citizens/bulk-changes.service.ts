import { Injectable } from '@nestjs/common';
import type { Transaction } from '../platform/database/transaction.js';

/** `importId` is given when the change is an import. */
type Listener = (tx: Transaction, importId?: string) => Promise<unknown>;

/** Lets imports, bulk edits and their undos take turns, and notifies other features of them. */
@Injectable()
export class BulkChangesService {
  private readonly listeners: Listener[] = [];

  /** Waits until no other bulk change of the tenant runs. Two at once could deadlock on their records. */
  async takeTurn(tx: Transaction): Promise<void> {
    await tx.lock('import');
  }

  /** The listener runs inside the change's transaction, so it should do no more than enqueue a job. */
  onChange(listener: Listener): void {
    this.listeners.push(listener);
  }

  async announce(tx: Transaction, importId?: string): Promise<void> {
    for (const listener of this.listeners) await listener(tx, importId);
  }
}
