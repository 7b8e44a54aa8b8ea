import { Injectable } from '@nestjs/common';
import { newId } from '../platform/database/tenant-row.js';
import type { Transaction } from '../platform/database/transaction.js';

@Injectable()
export class Credits {
  /** Gives a new tenant its first balance. */
  async openAccount(tx: Transaction, credits: number): Promise<void> {
    await tx.query(`INSERT INTO credit_ledger (id, kind, amount) VALUES ($1, 'opening', $2)`, [
      newId(),
      credits,
    ]);
  }
}
