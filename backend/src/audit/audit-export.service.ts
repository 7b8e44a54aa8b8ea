import { Injectable } from '@nestjs/common';
import type { Localized } from '@kutuk/locale/language';
import type { Context } from '../platform/access/context.js';
import type { Cell, Row, Table } from '../platform/tables/table.js';
import { AuditTrailService } from './audit-trail.service.js';
import { AuditService } from './audit.service.js';
import type { AuditEvent, AuditFilter } from './audit.schemas.js';
import { defineEvent } from './event-type.js';

const AUDIT_EXPORTED = defineEvent(
  'audit.exported',
  'bulk',
  'denetim kaydını dışa aktardı',
  'exported the audit trail',
);
const TITLE: Localized = { tr: 'Denetim kaydı', en: 'Audit trail' };

const COLUMNS: [Localized, (event: AuditEvent) => Cell][] = [
  [{ tr: 'Zaman (UTC)', en: 'Time (UTC)' }, (event) => event.createdAt.toISOString()],
  [{ tr: 'Kim', en: 'Who' }, (event) => event.actor.name],
  [{ tr: 'İşlem', en: 'Action' }, (event) => event.label],
  [{ tr: 'Tür', en: 'Type' }, (event) => event.type],
  [{ tr: 'Konu', en: 'Subject' }, (event) => event.subjectId],
  [{ tr: 'Adres', en: 'Address' }, (event) => event.address],
  [{ tr: 'İstek no', en: 'Request id' }, (event) => event.requestId],
  [{ tr: 'Bilgiler', en: 'Facts' }, (event) => JSON.stringify(event.facts)],
  [{ tr: 'Ayrıntılar', en: 'Details' }, (event) => event.details && JSON.stringify(event.details)],
  [{ tr: 'Olay no', en: 'Event id' }, (event) => event.id],
];

@Injectable()
export class AuditExportService {
  constructor(
    private readonly audit: AuditService,
    private readonly trail: AuditTrailService,
  ) {}

  async table(ctx: Context, filter: AuditFilter): Promise<Table> {
    await this.audit.record(ctx, AUDIT_EXPORTED, { details: { filter } });
    const columns = COLUMNS.map(([header]) => ({ header: header[ctx.language] }));
    return { name: TITLE[ctx.language], columns, rows: this.rows(ctx, filter) };
  }

  private async *rows(ctx: Context, filter: AuditFilter): AsyncGenerator<Row> {
    for await (const event of this.trail.all(ctx, filter)) yield COLUMNS.map(([, cellOf]) => cellOf(event));
  }
}
