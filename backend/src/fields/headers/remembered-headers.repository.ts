import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import { RememberedHeaderEntity } from './entities/remembered-header.entity.js';

@Injectable()
export class RememberedHeadersRepository {
  /** The key of a field by the hash of a header. */
  async recall(tx: Transaction): Promise<Record<string, string>> {
    const rows = await tx.repository(RememberedHeaderEntity).find();
    return Object.fromEntries(rows.map(({ headerHash, fieldKey }) => [headerHash, fieldKey]));
  }

  /** A header that already maps to this field keeps its first change's id, so only that change's undo forgets it. */
  async remember(tx: Transaction, changeId: string, keysByHash: Record<string, string>): Promise<void> {
    await tx.query(
      `INSERT INTO remembered_headers AS r (header_hash, field_key, change_id)
       SELECT key, value, $1 FROM json_each_text($2)
       ON CONFLICT (tenant_id, header_hash) DO UPDATE SET field_key = excluded.field_key, change_id = $1
       WHERE r.field_key <> excluded.field_key`,
      [changeId, JSON.stringify(keysByHash)],
    );
  }

  async forget(tx: Transaction, changeId: string): Promise<void> {
    await tx.repository(RememberedHeaderEntity).delete({ changeId });
  }
}
