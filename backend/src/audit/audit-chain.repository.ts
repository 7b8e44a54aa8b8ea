import { Injectable } from '@nestjs/common';
import type { Transaction } from '../platform/database/transaction.js';
import { AuditHeadEntity } from './entities/audit-head.entity.js';
import type { ChainHead, SignedEvent } from './signatures.js';

interface SignedHead extends ChainHead {
  signature: Buffer;
}

/** A link with its event and the event's details, as the text that was signed. */
export interface LinkRow extends ChainHead, SignedEvent {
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

@Injectable()
export class AuditChainRepository {
  async insertHead(tx: Transaction, head: SignedHead): Promise<void> {
    await tx.repository(AuditHeadEntity).insert({ tenantId: tx.tenantId, ...head });
  }

  findHead(tx: Transaction): Promise<SignedHead | null> {
    return tx.repository(AuditHeadEntity).findOneBy({ tenantId: tx.tenantId });
  }

  lockHead(tx: Transaction): Promise<SignedHead | null> {
    return tx
      .repository(AuditHeadEntity)
      .findOne({ where: { tenantId: tx.tenantId }, lock: { mode: 'pessimistic_write' } });
  }

  oldestUnchained(tx: Transaction, limit: number): Promise<{ eventId: string; signature: Buffer }[]> {
    return tx.query(
      'SELECT event_id AS "eventId", signature FROM audit_unchained ORDER BY event_id LIMIT $1',
      [limit],
    );
  }

  /** Stores the links, takes their events off the queue and moves the head, in one round trip. */
  async append(tx: Transaction, links: (ChainHead & { eventId: string })[], head: SignedHead): Promise<void> {
    await tx.query(
      `WITH linked AS (
         INSERT INTO audit_links (event_id, position, hash) SELECT * FROM unnest($1::uuid[], $2::bigint[], $3::bytea[])
       ), unqueued AS (DELETE FROM audit_unchained WHERE event_id = ANY($1))
       UPDATE audit_heads SET position = $4, hash = $5, signature = $6`,
      [
        links.map(({ eventId }) => eventId),
        links.map(({ position }) => position),
        links.map(({ hash }) => hash),
        head.position,
        head.hash,
        head.signature,
      ],
    );
  }

  linksAfter(tx: Transaction, position: number): Promise<LinkRow[]> {
    return tx.query(LINKS_AFTER, [position]);
  }

  /** The id of an event that is neither in the chain nor queued for it. Kütük never writes such an event. */
  async findStrayEventId(tx: Transaction): Promise<string | undefined> {
    const [stray] = await tx.query<{ id: string }>(
      `SELECT id FROM audit_events e
       WHERE NOT EXISTS (SELECT FROM audit_links WHERE event_id = e.id)
         AND NOT EXISTS (SELECT FROM audit_unchained WHERE event_id = e.id)
       LIMIT 1`,
    );
    return stray?.id;
  }
}
