import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';

@Injectable()
export class SandboxTokensRepository {
  /** Stores the hash of a token that is valid for a minute, and deletes the tenant's old ones. */
  async insert(tx: Transaction, tokenHash: Buffer): Promise<void> {
    await tx.query(
      `WITH expired AS (
         DELETE FROM sandbox_tokens WHERE token_hash IN (
           SELECT token_hash FROM sandbox_tokens WHERE expires_at < now() - interval '1 minute' FOR UPDATE SKIP LOCKED)
       )
       INSERT INTO sandbox_tokens (token_hash, expires_at) VALUES ($1, now() + interval '1 minute')`,
      [tokenHash],
    );
  }
}
