import { Injectable } from '@nestjs/common';
import type { Transaction } from '../platform/database/transaction.js';

@Injectable()
export class DuplicateHolderRepository {
  decisionsAbout(
    tx: Transaction,
    ids: readonly string[],
  ): Promise<{ kind: 'suspected' | 'dismissed' | 'merged' | 'undone'; at: Date | null }[]> {
    return tx.query(
      `SELECT 'suspected' AS kind, NULL::timestamptz AS at
       FROM duplicate_pairs WHERE a_id = ANY($1) OR b_id = ANY($1)
       UNION ALL
       SELECT 'dismissed', created_at
       FROM duplicate_dismissals WHERE (a_id = ANY($1) OR b_id = ANY($1)) AND merge_id IS NULL
       UNION ALL
       SELECT CASE WHEN undone_at IS NULL THEN 'merged' ELSE 'undone' END, created_at
       FROM merges WHERE keep_id = ANY($1) OR remove_id = ANY($1)
       ORDER BY at`,
      [ids],
    );
  }
}
