import { Injectable } from '@nestjs/common';
import { MEMBER_ORDER } from '../catalogue/index.js';
import type { Transaction } from '../platform/database/transaction.js';

@Injectable()
export class HouseholdsRepository {
  /** The members that are not in the bin: the active ones first, and among them the oldest. */
  members(tx: Transaction, householdId: string): Promise<{ id: string; isActive: boolean }[]> {
    return tx.query(
      `SELECT id, status = 'active' AS "isActive" FROM live_citizens WHERE household_id = $1 ORDER BY ${MEMBER_ORDER}`,
      [householdId],
    );
  }
}
