import type { Localized } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import type { Context } from '../platform/access/context.js';
import type { Cell, Row, Table } from '../platform/tables/table.js';
import { AuditTrailService } from './audit-trail.service.js';
import { AUDIT_EXPORTED } from './audit.events.js';
import { EXPORT_HEADERS, EXPORT_TITLE } from './audit.messages.js';
import { AuditService } from './audit.service.js';
import type { AuditEventDto } from './dto/audit-event.dto.js';
import type { AuditFilterDto } from './dto/audit-query.dto.js';

const COLUMNS: [Localized, (event: AuditEventDto) => Cell][] = [
  [EXPORT_HEADERS.time, (event) => event.createdAt.toISOString()],
  [EXPORT_HEADERS.actor, (event) => event.actor.name],
  [EXPORT_HEADERS.action, (event) => event.label],
  [EXPORT_HEADERS.type, (event) => event.type],
  [EXPORT_HEADERS.subject, (event) => event.subjectId],
  [EXPORT_HEADERS.address, (event) => event.address],
  [EXPORT_HEADERS.requestId, (event) => event.requestId],
  [EXPORT_HEADERS.facts, (event) => JSON.stringify(event.facts)],
  [EXPORT_HEADERS.details, (event) => event.details && JSON.stringify(event.details)],
  [EXPORT_HEADERS.eventId, (event) => event.id],
];

@Injectable()
export class AuditExportService {
  constructor(
    private readonly audit: AuditService,
    private readonly trail: AuditTrailService,
  ) {}

  async table(ctx: Context, filter: AuditFilterDto): Promise<Table> {
    await this.audit.record(ctx, AUDIT_EXPORTED, { details: { filter } });
    const columns = COLUMNS.map(([header]) => ({ header: header[ctx.language] }));
    return { name: EXPORT_TITLE[ctx.language], columns, rows: this.rows(ctx, filter) };
  }

  private async *rows(ctx: Context, filter: AuditFilterDto): AsyncGenerator<Row> {
    for await (const event of this.trail.all(ctx, filter)) yield COLUMNS.map(([, cellOf]) => cellOf(event));
  }
}
