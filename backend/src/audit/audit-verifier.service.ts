import { Injectable } from '@nestjs/common';
import type { Context } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { AuditChainService } from './audit-chain.service.js';
import type { Verification } from './audit.schemas.js';
import {
  type ChainHead,
  digestDetails,
  EMPTY_CHAIN,
  extendChain,
  type SignedEvent,
  signEvent,
  signHead,
} from './signatures.js';

type Fault = NonNullable<Verification['fault']>;

interface LinkRow extends ChainHead, SignedEvent {
  isStored: boolean;
  salt: Buffer | null;
  details: string | null;
}

const LINKS_AFTER = `
  SELECT l.position, l.hash, l.event_id AS id, e.id IS NOT NULL AS "isStored", e.type, e.actor_kind AS "actorKind",
    e.actor_id AS "actorId", e.subject_id AS "subjectId", e.address, e.request_id AS "requestId", e.facts::text,
    e.details_digest AS "detailsDigest", e.created_at AS "createdAt", d.salt, d.details::text
  FROM (SELECT * FROM audit_links WHERE position > $1 ORDER BY position LIMIT 1000) l
  LEFT JOIN audit_events e ON e.id = l.event_id LEFT JOIN audit_details d ON d.event_id = l.event_id
  ORDER BY l.position`;

function faultAt(key: Uint8Array, previous: ChainHead, link: LinkRow): Fault | undefined {
  const { position, id: eventId } = link;
  if (position !== previous.position + 1)
    return { kind: 'removed', position: previous.position + 1, eventId: null };
  if (!link.isStored) return { kind: 'removed', position, eventId };
  const detailsMatch = !link.salt || link.detailsDigest?.equals(digestDetails(link.salt, link.details ?? ''));
  const hashMatches = extendChain(key, previous, signEvent(key, link)).hash.equals(link.hash);
  return detailsMatch && hashMatches ? undefined : { kind: 'changed', position, eventId };
}

@Injectable()
export class AuditVerifierService {
  constructor(
    private readonly chain: AuditChainService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
  ) {}

  async verify(ctx: Context): Promise<Verification> {
    await this.chain.catchUp(ctx);
    return this.database.transaction(ctx, (tx) => this.walk(tx), 'REPEATABLE READ');
  }

  private async walk(tx: Transaction): Promise<Verification> {
    const key = (await this.keyring.cipher(tx)).keys.audit;
    let head = EMPTY_CHAIN;
    const ending = (fault?: Fault): Verification => ({
      intact: !fault,
      checked: head.position,
      head: `${head.position}:${head.hash.toString('hex')}`,
      fault: fault ?? null,
    });
    for (;;) {
      const links = await tx.query<LinkRow>(LINKS_AFTER, [head.position]);
      if (links.length === 0) return ending(await this.faultAtEnd(tx, key, head));
      for (const link of links) {
        const fault = faultAt(key, head, link);
        if (fault) return ending(fault);
        head = link;
      }
    }
  }

  private async faultAtEnd(tx: Transaction, key: Uint8Array, head: ChainHead): Promise<Fault | undefined> {
    const [stored] = await tx.query<{ signature: Buffer }>('SELECT signature FROM audit_heads');
    if (!stored?.signature.equals(signHead(key, head))) {
      return { kind: 'truncated', position: head.position + 1, eventId: null };
    }
    const [stray] = await tx.query<{ id: string }>(
      `SELECT id FROM audit_events e
       WHERE NOT EXISTS (SELECT FROM audit_links WHERE event_id = e.id)
         AND NOT EXISTS (SELECT FROM audit_unchained WHERE event_id = e.id)
       LIMIT 1`,
    );
    return stray && { kind: 'unchained', position: null, eventId: stray.id };
  }
}
