import { randomBytes } from 'node:crypto';
import { maskNumbersIn } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import type { Context } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import { AuditChainService } from './audit-chain.service.js';
import { AuditEventsRepository } from './audit-events.repository.js';
import type { EventType } from './event-type.js';
import { digestDetails, type SignedEvent, signEvent } from './signatures.js';

export interface EventContent {
  /** What the event is about. For anything done to a resident, the resident's id. */
  readonly subjectId?: string;
  /** Ids, counts and field names. They can never be erased, so they must hold no personal value or typed text. */
  readonly facts?: Record<string, string | number | boolean | null | readonly string[]>;
  /** Values and typed text, which erasure can remove. The audit page shows `before` beside `after`. */
  readonly details?: { before?: object; after?: object } & Record<string, unknown>;
}

@Injectable()
export class AuditService {
  private readonly listeners: { typeNames: readonly string[]; listener: () => Promise<void> }[] = [];

  constructor(
    private readonly chain: AuditChainService,
    private readonly database: DatabaseService,
    private readonly events: AuditEventsRepository,
    private readonly keyring: KeyringService,
  ) {}

  /** Calls `listener` whenever an event of these types has been committed. The request's reply waits for it. */
  afterCommitOf(typeNames: readonly string[], listener: () => Promise<void>): void {
    this.listeners.push({ typeNames, listener });
  }

  /** Pass the transaction that makes the change, so that both are stored or neither is. */
  record(ctx: Context, type: EventType, content: EventContent = {}): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const salt = randomBytes(16);
      const details = content.details ? JSON.stringify(maskNumbersIn(content.details)) : null;
      const event: SignedEvent = {
        id: newId(),
        type: type.name,
        actorKind: ctx.actor.kind,
        actorId: ctx.actor.id,
        subjectId: content.subjectId?.toLowerCase() ?? null,
        address: ctx.address,
        requestId: ctx.requestId,
        facts: JSON.stringify(content.facts ?? {}),
        detailsDigest: details === null ? null : digestDetails(salt, details),
        createdAt: new Date(),
      };
      const signature = signEvent((await this.keyring.cipher(tx)).keys.audit, event);
      await this.events.insert(tx, { ...event, signature, salt, details });
      tx.afterCommit(() => this.chain.catchUpSoon(ctx.tenantId));
      for (const { typeNames, listener } of this.listeners)
        if (typeNames.includes(type.name)) tx.afterCommit(listener);
    });
  }
}
