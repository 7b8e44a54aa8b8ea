import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { CitizenSearchService } from '../citizens/index.js';
import { today } from '@kutuk/locale/calendar';
import { type Context, requirePermission } from '../platform/access/context.js';
import { Problem } from '../platform/http/problem.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import type { Table } from '../platform/tables/table.js';
import { BreakdownsService } from './breakdowns.service.js';
import { NUMBERS_EXPORTED, REPORT_EXPORTED, REPORT_PREVIEWED } from './reports.events.js';
import { ResidentListsService } from './resident-lists.service.js';
import type { ExportOptionsDto, ExportReportDto } from './dto/report-request.dto.js';
import type { ReportPreviewDto } from './dto/report.dto.js';
import { definitionOf, type ReportDefinition } from './report-definition.js';
import { MESSAGES } from './reports.messages.js';
import { ReportsService } from './reports.service.js';

const PREVIEW_ROWS = 100;
/** Groups are counted at once and held in memory, unlike a list's rows. */
const MAX_EXPORTED_GROUPS = 100_000;

interface Content extends Omit<Table, 'name'> {
  readonly rowCount: number;
}

/** What a report shows: its first rows on the screen, and all of them in a file. Both are audited. */
@Injectable()
export class ReportResultsService {
  constructor(
    private readonly audit: AuditService,
    private readonly breakdowns: BreakdownsService,
    private readonly lists: ResidentListsService,
    private readonly reports: ReportsService,
    private readonly search: CitizenSearchService,
  ) {}

  async preview(ctx: Context, request: ReportDefinition): Promise<ReportPreviewDto> {
    const definition = definitionOf(request);
    const { filter, groupBy, columns } = definition;
    const isCount = groupBy.length > 0;
    const preview = await (isCount
      ? this.breakdowns.count(ctx, filter, groupBy)
      : this.firstRows(ctx, definition));
    await this.audit.record(ctx, REPORT_PREVIEWED, {
      facts: { total: preview.total, shown: preview.rows.length, ...(isCount ? { groupBy } : { columns }) },
      details: { filter },
    });
    return preview;
  }

  /** Checks and audits an export, and returns its table for `sendTable`. Do not pass a transaction. */
  async export(ctx: Context, request: ExportReportDto, reportId?: string): Promise<Table> {
    const { format, purpose } = request;
    const { filter, groupBy, columns } = definitionOf(request);
    requirePermission(ctx, 'citizens:export');
    if (request.revealNationalIds) requireRevealPermission(ctx, purpose);
    const isCount = groupBy.length > 0;
    const { rowCount, ...content } = await (isCount
      ? this.allGroups(ctx, request)
      : this.allRows(ctx, request));
    const reveals = request.revealNationalIds && !isCount && columns.includes('nationalId');
    await this.audit.record(ctx, reveals ? NUMBERS_EXPORTED : REPORT_EXPORTED, {
      subjectId: reportId,
      facts: { format, rows: rowCount, ...(isCount ? { groupBy } : { columns }) },
      details: { name: request.name, filter, purpose },
    });
    return { name: `${request.name ?? MESSAGES.unnamedReport[ctx.language]} ${today()}`, ...content };
  }

  async exportSaved(ctx: Context, id: string, options: ExportOptionsDto): Promise<Table> {
    return this.export(ctx, { ...(await this.reports.get(ctx, id)), ...options }, id);
  }

  private async firstRows(ctx: Context, definition: ReportDefinition): Promise<ReportPreviewDto> {
    const total = await this.search.count(ctx, definition.filter);
    const list = await this.lists.open(ctx, definition, { limit: PREVIEW_ROWS });
    const rows: ReportPreviewDto['rows'] = [];
    for await (const row of list.rows) rows.push(row);
    return { total, rowCount: total, headers: list.columns.map(({ header }) => header), rows, groups: [] };
  }

  private async allRows(ctx: Context, request: ExportReportDto): Promise<Content> {
    const list = await this.lists.open(ctx, definitionOf(request), {
      revealNationalIds: request.revealNationalIds,
    });
    return { ...list, rowCount: await this.search.count(ctx, request.filter) };
  }

  private async allGroups(ctx: Context, { filter, groupBy }: ReportDefinition): Promise<Content> {
    const { headers, rows, rowCount } = await this.breakdowns.count(
      ctx,
      filter,
      groupBy,
      MAX_EXPORTED_GROUPS,
    );
    if (rowCount > rows.length) {
      throw new Problem(422, 'too_many_groups', MESSAGES.tooManyGroups(MAX_EXPORTED_GROUPS));
    }
    return { columns: headers.map((header) => ({ header, width: 24 })), rows, rowCount };
  }
}

function requireRevealPermission(ctx: Context, purpose: string | undefined): void {
  requirePermission(ctx, 'citizens:reveal');
  if (purpose) return;
  throw invalidField('purpose', MESSAGES.needsPurpose);
}
