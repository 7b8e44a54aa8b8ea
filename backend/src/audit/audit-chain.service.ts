import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { type Context, systemContext } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { log } from '../platform/logging/log.js';
import { JobsService } from '../platform/queue/jobs.service.js';
import { type ChainHead, EMPTY_CHAIN, extendChain, signHead } from './signatures.js';

const CHAIN_DELAY_MS = 500;
const BATCH_SIZE = 2000;

/**
 * Links committed events into their tenant's chain. It runs after their transactions and apart from
 * them, so no request ever waits for the chain.
 */
@Injectable()
export class AuditChainService implements OnModuleDestroy {
  private readonly timers = new Map<string, NodeJS.Timeout>();

  constructor(
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    jobs: JobsService,
  ) {
    jobs.forEachTenant('audit.chain', 60, (ctx) => this.catchUp(ctx), { withInstallation: true });
  }

  async begin(tx: Transaction): Promise<void> {
    const key = (await this.keyring.cipher(tx)).keys.audit;
    await tx.query('INSERT INTO audit_heads (position, hash, signature) VALUES (0, $1, $2)', [
      EMPTY_CHAIN.hash,
      signHead(key, EMPTY_CHAIN),
    ]);
  }

  catchUpSoon(tenantId: string): void {
    if (this.timers.has(tenantId)) return;
    const timer = setTimeout(() => {
      this.timers.delete(tenantId);
      this.catchUp(systemContext(tenantId)).catch((error: unknown) =>
        log.warn({ error }, 'audit chain is behind'),
      );
    }, CHAIN_DELAY_MS);
    this.timers.set(tenantId, timer.unref());
  }

  async catchUp(ctx: Context): Promise<void> {
    while ((await this.database.transaction(ctx, (tx) => this.linkBatch(tx))) === BATCH_SIZE);
  }

  onModuleDestroy(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
  }

  private async linkBatch(tx: Transaction): Promise<number> {
    const [stored] = await tx.query<ChainHead & { signature: Buffer }>(
      'SELECT position, hash, signature FROM audit_heads FOR UPDATE',
    );
    if (!stored) return 0;
    const key = (await this.keyring.cipher(tx)).keys.audit;
    // Signing over a forged head would hide the forgery.
    if (!signHead(key, stored).equals(stored.signature)) return 0;
    const events = await tx.query<{ id: string; signature: Buffer }>(
      'SELECT event_id AS id, signature FROM audit_unchained ORDER BY event_id LIMIT $1',
      [BATCH_SIZE],
    );
    if (events.length === 0) return 0;
    let head: ChainHead = stored;
    const links = events.map(({ signature }) => (head = extendChain(key, head, signature)));
    await tx.query(
      `WITH linked AS (
         INSERT INTO audit_links (event_id, position, hash) SELECT * FROM unnest($1::uuid[], $2::bigint[], $3::bytea[])
       ), unqueued AS (DELETE FROM audit_unchained WHERE event_id = ANY($1))
       UPDATE audit_heads SET position = $4, hash = $5, signature = $6`,
      [
        events.map(({ id }) => id),
        links.map(({ position }) => position),
        links.map(({ hash }) => hash),
        head.position,
        head.hash,
        signHead(key, head),
      ],
    );
    return events.length;
  }
}
