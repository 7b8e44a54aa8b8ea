import { Injectable } from '@nestjs/common';
import { actorNames, AuditService } from '../audit/index.js';
import { today } from '@kutuk/locale/calendar';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newestFirst } from '../platform/database/newest-first.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import { found, Problem } from '../platform/http/problem.js';
import { parseOrRefuse } from '../platform/validation/zod-schema.js';
import { describeFilter } from '../questions/index.js';
import { REPORT_CREATED, REPORT_DELETED, REPORT_UPDATED } from './report-events.js';
import { ReportEntity } from './report.entity.js';
import {
  type NewReport,
  newReportSchema,
  type Report,
  type ReportDefinition,
  type ReportEdit,
} from './report.schemas.js';
import { rollPeriods, withTruePeriods } from './roll-periods.js';

const contentOf = ({ name, definition }: Pick<ReportEntity, 'name' | 'definition'>): object => ({
  name,
  ...definition,
});

function toSave(definition: ReportDefinition): ReportDefinition {
  return { ...definition, filter: withTruePeriods(definition.filter, today()) };
}

/** Saved reports. They hold a question, never its answer, and all of a tenant's staff share them. */
@Injectable()
export class ReportsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
  ) {}

  list(ctx: Context, query: PageQuery): Promise<Page<Report>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await newestFirst(tx.repository(ReportEntity), query);
      return { ...page, items: await this.present(tx, page.items) };
    });
  }

  get(ctx: Context, id: string): Promise<Report> {
    return this.database.transaction(ctx, async (tx) => {
      const [report] = await this.present(tx, await tx.repository(ReportEntity).findBy({ id }));
      return found(report);
    });
  }

  /** Whatever `report` leaves out takes its default. */
  create(ctx: Context, report: NewReport): Promise<Report> {
    return this.database.transaction(ctx, async (tx) => {
      const { name, ...asked } = parseOrRefuse(newReportSchema, report);
      const definition = toSave(asked);
      const id = newId();
      await tx.repository(ReportEntity).insert({ id, name, definition, authorId: ctx.actor.id });
      await this.audit.record(tx, REPORT_CREATED, {
        subjectId: id,
        details: { after: { name, ...definition } },
      });
      return this.get(tx, id);
    });
  }

  replace(ctx: Context, id: string, { name, version, ...asked }: ReportEdit): Promise<Report> {
    const definition = toSave(asked);
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.lock(tx, id);
      if (row.version !== version) {
        throw new Problem(409, 'stale_version', {
          tr: 'Bu raporu siz açtıktan sonra başkası değiştirdi. Sayfayı yenileyin ya da yeni bir rapor olarak kaydedin.',
          en: 'Somebody changed this report after you opened it. Reload the page, or save it as a new report.',
        });
      }
      await tx
        .repository(ReportEntity)
        .update({ id }, { name, definition, version: version + 1, updatedAt: new Date() });
      const details = { before: contentOf(row), after: contentOf({ name, definition }) };
      await this.audit.record(tx, REPORT_UPDATED, { subjectId: id, details });
      return this.get(tx, id);
    });
  }

  delete(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.lock(tx, id);
      await tx.repository(ReportEntity).delete({ id });
      await this.audit.record(tx, REPORT_DELETED, { subjectId: id, details: { before: contentOf(row) } });
    });
  }

  private async lock(tx: Transaction, id: string): Promise<ReportEntity> {
    return found(
      await tx.repository(ReportEntity).findOne({ where: { id }, lock: { mode: 'pessimistic_write' } }),
    );
  }

  private async present(tx: Transaction, rows: ReportEntity[]): Promise<Report[]> {
    const authors = await actorNames(
      tx,
      rows.map(({ authorId }) => authorId),
    );
    return rows.map(({ id, name, authorId, version, createdAt, updatedAt, ...row }) => {
      const saved = row.definition as ReportDefinition;
      const definition = { ...saved, filter: rollPeriods(saved.filter, today()) };
      const authorName = authors.get(authorId) ?? null;
      const description = describeFilter(definition.filter, tx.language);
      return { id, name, ...definition, description, authorName, version, createdAt, updatedAt };
    });
  }
}
