import { Injectable } from '@nestjs/common';
import type { Actor } from '../platform/access/context.js';
import { SqlParameters, startOfDaySql } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { AuditEventDto } from './dto/audit-event.dto.js';
import type { AuditFilterDto } from './dto/audit-query.dto.js';
import { knownEventTypes } from './event-type.js';
import type { SignedEvent } from './signatures.js';

interface NewEvent extends SignedEvent {
  signature: Buffer;
  salt: Buffer;
  /** The JSON text that the digest covers, or null for an event without details. */
  details: string | null;
}

export interface EventRow extends Omit<AuditEventDto, 'actor' | 'label' | 'category'> {
  actorKind: Actor['kind'];
  actorId: string | null;
  actorName: string | null;
}

function filterSql(
  { type, category, actorId, subjectId, from, to }: AuditFilterDto,
  sql: SqlParameters,
): string {
  const inCategory = [...knownEventTypes().values()].filter((known) => known.category === category);
  return [
    'true',
    type && `e.type = ${sql.add(type)}`,
    category && `e.type = ANY(${sql.add(inCategory.map(({ name }) => name))})`,
    actorId && `e.actor_id = ${sql.add(actorId)}`,
    subjectId && `e.subject_id = ${sql.add(subjectId)}`,
    from && `e.created_at >= ${startOfDaySql(sql.add(from))}`,
    to && `e.created_at < ${startOfDaySql(`(${sql.add(to)}::date + 1)`)}`,
  ]
    .filter(Boolean)
    .join(' AND ');
}

@Injectable()
export class AuditEventsRepository {
  /** Stores the event and its details, and queues it for the chain, in one round trip. */
  async insert(tx: Transaction, event: NewEvent): Promise<void> {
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
        event.signature,
        event.salt,
        event.details,
      ],
    );
  }

  async count(tx: Transaction, filter: AuditFilterDto): Promise<number> {
    const sql = new SqlParameters();
    const { total } = await tx.queryOne<{ total: number }>(
      `SELECT count(*) AS total FROM audit_events e WHERE ${filterSql(filter, sql)}`,
      sql.values,
    );
    return total;
  }

  /** The newest events that are older than the one with the id `before`. */
  list(
    tx: Transaction,
    filter: AuditFilterDto,
    before: string | undefined,
    limit: number,
  ): Promise<EventRow[]> {
    const sql = new SqlParameters();
    return tx.query<EventRow>(
      `SELECT e.id, e.type, e.actor_kind AS "actorKind", e.actor_id AS "actorId", e.subject_id AS "subjectId",
         e.address, e.request_id AS "requestId", e.facts, e.created_at AS "createdAt", d.details,
         e.details_digest IS NOT NULL AND d.event_id IS NULL AS "detailsRemoved",
         (SELECT name FROM actors WHERE id = e.actor_id) AS "actorName",
         coalesce(
           (SELECT json_build_object('kind', 'citizen', 'name', concat_ws(' ', given_name, family_name))
            FROM citizens WHERE id = e.subject_id),
           (SELECT json_build_object('kind', 'staff', 'name', name) FROM actors WHERE id = e.subject_id)
         ) AS subject
       FROM audit_events e LEFT JOIN audit_details d ON d.event_id = e.id
       WHERE ${filterSql(filter, sql)} ${before ? `AND e.id < ${sql.add(before)}` : ''}
       ORDER BY e.id DESC LIMIT ${sql.add(limit)}`,
      sql.values,
    );
  }

  listActors(tx: Transaction): Promise<{ id: string; name: string }[]> {
    return tx.query('SELECT id, name FROM actors ORDER BY fold(name)');
  }
}
