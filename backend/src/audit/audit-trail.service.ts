import { Injectable } from '@nestjs/common';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { type Page, readCursor, toPage } from '../platform/http/paging.js';
import { isId } from '../platform/ids.js';
import { AuditEventsRepository, type EventRow } from './audit-events.repository.js';
import { UNNAMED_ACTORS } from './audit.messages.js';
import type { AuditChoicesDto } from './dto/audit-choices.dto.js';
import type { AuditEventDto } from './dto/audit-event.dto.js';
import type { AuditFilterDto, AuditQueryDto } from './dto/audit-query.dto.js';
import { knownEventTypes } from './event-type.js';

function present(ctx: Context, { actorKind, actorId, actorName, ...event }: EventRow): AuditEventDto {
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
  constructor(
    private readonly database: DatabaseService,
    private readonly events: AuditEventsRepository,
  ) {}

  list(ctx: Context, query: AuditQueryDto): Promise<Page<AuditEventDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const total = await this.events.count(tx, query);
      const events = await this.read(tx, query, readCursor(query.cursor, isId), query.limit + 1);
      return toPage(events, total, query.limit, ({ id }) => id);
    });
  }

  async *all(ctx: Context, filter: AuditFilterDto): AsyncGenerator<AuditEventDto> {
    let events: AuditEventDto[] = [];
    do {
      events = await this.read(ctx, filter, events.at(-1)?.id, 1000);
      yield* events;
    } while (events.length > 0);
  }

  async choices(ctx: Context): Promise<AuditChoicesDto> {
    const types = [...knownEventTypes().values()];
    return {
      types: types.map(({ name, category, label }) => ({ type: name, category, label: label[ctx.language] })),
      actors: await this.database.transaction(ctx, (tx) => this.events.listActors(tx)),
    };
  }

  private async read(
    ctx: Context,
    filter: AuditFilterDto,
    before: string | undefined,
    limit: number,
  ): Promise<AuditEventDto[]> {
    const rows = await this.database.transaction(ctx, (tx) => this.events.list(tx, filter, before, limit));
    return rows.map((row) => present(ctx, row));
  }
}
