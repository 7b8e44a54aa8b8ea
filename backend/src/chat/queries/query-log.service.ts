import type { ServerResponse } from 'node:http';
import { today } from '@kutuk/locale/calendar';
import { maskNumbers, maskNumbersIn } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { actorNames, AuditService } from '../../audit/index.js';
import { type Context, requirePermission } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { mapPage, type Page } from '../../platform/http/paging.js';
import { found, Problem } from '../../platform/http/problem.js';
import { sendTable } from '../../platform/tables/send-table.js';
import type { TableFormat } from '../../platform/tables/table.js';
import { validateDto } from '../../platform/validation/index.js';
import { ExportReportDto, ReportResultsService } from '../../reports/index.js';
import { AnswerStoreService } from '../answers/answer-store.service.js';
import { ASSISTANT_QUERIED, QUERY_EXPORTED, QUERY_RERUN } from '../chat.events.js';
import { checkQuery } from '../sql/guard.js';
import { QueryError } from '../sql/query-error.js';
import { SandboxService } from '../sql/sandbox.service.js';
import { AssistantFieldsService } from './assistant-fields.service.js';
import type { LoggedQueryDto, QueryLogQueryDto } from './dto/logged-query.dto.js';
import type { Rows, ShownResultDto } from './dto/shown-result.dto.js';
import { FilterQueriesService, queryOfPlan } from './filter-queries.service.js';
import type { Plan, Source } from './plan.js';
import { QueriesRepository } from './queries.repository.js';
import { SqlQueriesService } from './sql-queries.service.js';

export interface NewEntry {
  readonly messageId: string;
  readonly question: string;
  readonly title: string;
  readonly source: Source;
  readonly plan: Plan;
}

function asProblem(error: unknown): never {
  throw error instanceof QueryError ? new Problem(422, `query_${error.reason}`, error.headline) : error;
}

/** Logs each question with the query that answered it. Colleagues can run it again without a model or credits. */
@Injectable()
export class QueryLogService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly fields: AssistantFieldsService,
    private readonly filters: FilterQueriesService,
    private readonly queries: QueriesRepository,
    private readonly reports: ReportResultsService,
    private readonly sandbox: SandboxService,
    private readonly sql: SqlQueriesService,
    private readonly store: AnswerStoreService,
  ) {}

  /** Logs and audits a query that has run, and returns its result as the reader is shown it. */
  record(ctx: Context, entry: NewEntry, rows: Rows): Promise<ShownResultDto> {
    const { question, title, source, plan } = maskNumbersIn(entry);
    const { rowCount } = rows;
    return this.database.transaction(ctx, async (tx) => {
      await this.store.requireRunning(tx, entry.messageId);
      const id = await this.queries.insert(tx, { question, title, source, plan, rowCount });
      const facts = { queryId: id, source, rows: rowCount };
      await this.audit.record(tx, ASSISTANT_QUERIED, { facts, details: { question, ...plan } });
      return {
        ...rows,
        sql: rows.sql && maskNumbers(rows.sql),
        ...maskNumbersIn({ filter: rows.filter, query: rows.query, chips: rows.chips }),
        title,
        queryId: id,
      };
    });
  }

  list(ctx: Context, query: QueryLogQueryDto): Promise<Page<LoggedQueryDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.queries.page(tx, query);
      const names = await actorNames(
        tx,
        page.items.map(({ askerId }) => askerId),
      );
      return mapPage(page, ({ tenantId, askerId, plan, ...entry }) => ({
        ...entry,
        sql: (plan as { sql?: string }).sql ?? null,
        askerName: names.get(askerId) ?? null,
      }));
    });
  }

  async rerun(ctx: Context, id: string): Promise<ShownResultDto> {
    const { plan, title } = await this.get(ctx, id);
    const rows = await this.run(ctx, plan).catch(asProblem);
    await this.audit.record(ctx, QUERY_RERUN, {
      facts: { queryId: id, rows: rows.rowCount },
      details: { ...plan },
    });
    return { ...rows, title, queryId: id };
  }

  /** Runs the query again and sends its whole result, without the limits of the table on screen. */
  async export(ctx: Context, id: string, format: TableFormat, response: ServerResponse): Promise<void> {
    const { plan, title } = await this.get(ctx, id);
    if (plan.kind !== 'sql') {
      const { having, ...query } = queryOfPlan(plan);
      const request = await validateDto(ExportReportDto, { ...query, format, name: title });
      return sendTable(response, await this.reports.export(ctx, Object.assign(request, { having })), format);
    }
    const { sql, statement } = await checkQuery(plan.sql, await this.fields.findAll(ctx)).catch(asProblem);
    await this.sandbox
      .runWhole(ctx, statement, async ({ columns, rows }) => {
        await this.audit.record(ctx, QUERY_EXPORTED, { facts: { queryId: id, format }, details: { sql } });
        const table = { name: `${title} ${today()}`, columns: columns.map((header) => ({ header })), rows };
        await sendTable(response, table, format);
      })
      .catch(asProblem);
  }

  private async run(ctx: Context, plan: Plan): Promise<Rows> {
    if (plan.kind === 'sql')
      return this.sql.run(ctx, await checkQuery(plan.sql, await this.fields.findAll(ctx)));
    return plan.kind === 'list' ? this.filters.list(ctx, plan) : (await this.filters.count(ctx, plan)).rows;
  }

  private async get(ctx: Context, id: string): Promise<{ plan: Plan; title: string }> {
    requirePermission(ctx, 'citizens:read');
    const row = found(await this.database.transaction(ctx, (tx) => this.queries.find(tx, id)));
    return { plan: row.plan as Plan, title: row.title };
  }
}
