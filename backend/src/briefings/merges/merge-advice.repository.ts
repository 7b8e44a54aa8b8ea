import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';

@Injectable()
export class MergeAdviceRepository {
  /** Those of the records whose identity number is valid. A masked number does not show that. */
  async withValidNumber(tx: Transaction, citizenIds: string[]): Promise<string[]> {
    const sql = 'SELECT id FROM citizens WHERE id = ANY($1) AND national_id_valid';
    return (await tx.query<{ id: string }>(sql, [citizenIds])).map(({ id }) => id);
  }
}
