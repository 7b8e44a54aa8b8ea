import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { maskNumbersIn } from '@kutuk/locale/mask-numbers';
import type { Context } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import { AuditChainService } from './audit-chain.service.js';
import type { EventType } from './event-type.js';
import { digestDetails, type SignedEvent, signEvent } from './signatures.js';

export interface EventContent {
  /** What the event is about. For anything done to a resident, the resident's id. */
  readonly subjectId?: string;
  /** Ids, counts and field names. They are chained for good, so nothing here is personal or typed. */
  readonly facts?: Record<string, string | number | boolean | null | readonly string[]>;
  /** Values and typed text, which erasure can remove. The audit page sets `before` beside `after`. */
  readonly details?: { before?: object; after?: object } & Record<string, unknown>;
}

@Injectable()
export class AuditService {
  constructor(
    private readonly chain: AuditChainService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
  ) {}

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
      await tx.query(
        `WITH event AS (
           INSERT INTO audit_events (id, type, actor_kind, actor_id, subject_id, address, request_id, facts,
                                     details_digest, created_at, signature)
           VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)
         ), details AS (
           INSERT INTO audit_details (event_id, salt, details) SELECT $1, $12, $13::json WHERE $13::json IS NOT NULL
         )
         INSERT INTO audit_unchained (event_id, signature) VALUES ($1, $11)`,
        [
          event.id,
          event.type,
          event.actorKind,
          event.actorId,
          event.subjectId,
          event.address,
          event.requestId,
          event.facts,
          event.detailsDigest,
          event.createdAt,
          signature,
          salt,
          details,
        ],
      );
      tx.afterCommit(() => this.chain.catchUpSoon(ctx.tenantId));
    });
  }
}
