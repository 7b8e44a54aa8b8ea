import { Injectable } from '@nestjs/common';
import { addDays } from '@kutuk/locale/calendar';
import type { Localized } from '@kutuk/locale/language';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { SqlParameters, startOfDaySql } from '../platform/database/sql-parameters.js';
import { type Page, readCursor, toPage } from '../platform/http/paging.js';
import { idSchema } from '../platform/http/route.decorators.js';
import type { AuditChoices, AuditEvent, AuditFilter, AuditQuery } from './audit.schemas.js';
import { knownEventTypes } from './event-type.js';

export const UNNAMED_ACTORS: Record<AuditEvent['actor']['kind'], Localized> = {
  user: { tr: 'İşletmeci', en: 'The operator' },
  apiKey: { tr: 'Bir API anahtarı', en: 'An API key' },
  system: { tr: 'Sistem', en: 'The system' },
  anonymous: { tr: 'Oturum açmamış biri', en: 'Someone not signed in' },
};

type EventRow = Omit<AuditEvent, 'actor' | 'label' | 'category'> & {
  actorKind: AuditEvent['actor']['kind'];
  actorId: string | null;
  actorName: string | null;
};

function filterSql(
  { type, category, actorId, subjectId, from, to }: AuditFilter,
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
    to && `e.created_at < ${startOfDaySql(sql.add(addDays(to, 1)))}`,
  ]
    .filter(Boolean)
    .join(' AND ');
}

function present(ctx: Context, { actorKind, actorId, actorName, ...event }: EventRow): AuditEvent {
  const type = knownEventTypes().get(event.type);
  return {
    ...event,
    category: type?.category ?? null,
    label: type?.label[ctx.language] ?? event.type,
    actor: { kind: actorKind, id: actorId, name: actorName ?? UNNAMED_ACTORS[actorKind][ctx.language] },
  };
}

/** Reads a tenant's events, newest first. */
@Injectable()
export class AuditTrailService {
  constructor(private readonly database: DatabaseService) {}

  list(ctx: Context, query: AuditQuery): Promise<Page<AuditEvent>> {
    return this.database.transaction(ctx, async (tx) => {
      const sql = new SqlParameters();
      const { total } = await tx.queryOne<{ total: number }>(
        `SELECT count(*) AS total FROM audit_events e WHERE ${filterSql(query, sql)}`,
        sql.values,
      );
      const events = await this.read(tx, query, readCursor(query.cursor, idSchema), query.limit + 1);
      return toPage(events, total, query.limit, ({ id }) => id);
    });
  }

  async *all(ctx: Context, filter: AuditFilter): AsyncGenerator<AuditEvent> {
    let events: AuditEvent[] = [];
    do {
      events = await this.read(ctx, filter, events.at(-1)?.id, 1000);
      yield* events;
    } while (events.length > 0);
  }

  async choices(ctx: Context): Promise<AuditChoices> {
    const types = [...knownEventTypes().values()];
    return {
      types: types.map(({ name, category, label }) => ({ type: name, category, label: label[ctx.language] })),
      actors: await this.database.query(ctx, 'SELECT id, name FROM actors ORDER BY fold(name)'),
    };
  }

  private async read(
    ctx: Context,
    filter: AuditFilter,
    before: string | undefined,
    limit: number,
  ): Promise<AuditEvent[]> {
    const sql = new SqlParameters();
    const rows = await this.database.query<EventRow>(
      ctx,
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
    return rows.map((row) => present(ctx, row));
  }
}
