import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { type Context, systemContext } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { log } from '../platform/logging/log.js';
import { AuditChainRepository } from './audit-chain.repository.js';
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
    private readonly links: AuditChainRepository,
  ) {}

  /** Starts the empty chain of a new tenant. */
  async begin(tx: Transaction): Promise<void> {
    const key = (await this.keyring.cipher(tx)).keys.audit;
    await this.links.insertHead(tx, { ...EMPTY_CHAIN, signature: signHead(key, EMPTY_CHAIN) });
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
    const stored = await this.links.lockHead(tx);
    if (!stored) return 0;
    const key = (await this.keyring.cipher(tx)).keys.audit;
    // Signing over a forged head would hide the forgery.
    if (!signHead(key, stored).equals(stored.signature)) return 0;
    const events = await this.links.oldestUnchained(tx, BATCH_SIZE);
    if (events.length === 0) return 0;
    let head: ChainHead = stored;
    const links = events.map(({ eventId, signature }) => {
      head = extendChain(key, head, signature);
      return { ...head, eventId };
    });
    await this.links.append(tx, links, { ...head, signature: signHead(key, head) });
    return events.length;
  }
}
