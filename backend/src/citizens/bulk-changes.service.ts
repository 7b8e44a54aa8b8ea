import { Injectable } from '@nestjs/common';
import type { Transaction } from '../platform/database/transaction.js';

type Listener = (tx: Transaction) => Promise<unknown>;

/** Notifies other features of an import, a bulk fix or an undo, so that the writer need not import them. */
@Injectable()
export class BulkChangesService {
  private readonly listeners: Listener[] = [];

  /** The listener runs inside the change's transaction, so it should do no more than enqueue a job. */
  onChange(listener: Listener): void {
    this.listeners.push(listener);
  }

  async announce(tx: Transaction): Promise<void> {
    for (const listener of this.listeners) await listener(tx);
  }
}
