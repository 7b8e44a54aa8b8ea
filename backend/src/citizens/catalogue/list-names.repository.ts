import { Injectable } from '@nestjs/common';
import type { NamedList } from '../../catalogue/index.js';
import type { Transaction } from '../../platform/database/transaction.js';

@Injectable()
export class ListNamesRepository {
  /** Newest first. Deleted lists are included, so that a refusal can name them. */
  findAll(tx: Transaction): Promise<NamedList[]> {
    return tx.query('SELECT id, name, deleted_at AS "deletedAt" FROM lists ORDER BY id DESC');
  }
}
