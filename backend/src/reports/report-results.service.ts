import { today } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { CatalogueService } from '../citizens/index.js';
import { type Context, requirePermission } from '../platform/access/context.js';
import { Problem } from '../platform/http/problem.js';
import type { Column, Row, Table } from '../platform/tables/table.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import {
  auditOf,
  isSummary,
  type Query,
  type ResidentList,
  ResidentListsService,
  type ResultColumn,
  SummariesService,
  wordRow,
} from '../query/index.js';
import { checkReport } from './check-report.js';
import type { ExportOptionsDto, ExportReportDto } from './dto/report-request.dto.js';
import type { ReportPreviewDto } from './dto/report.dto.js';
import { queryOf, type ReportDefinition } from './report-definition.js';
import { NUMBERS_EXPORTED, REPORT_EXPORTED, REPORT_PREVIEWED } from './reports.events.js';
import { MESSAGES } from './reports.messages.js';
import { ReportsService } from './reports.service.js';
import { withTotals } from './totals-table.js';

const PREVIEW_ROWS = 100;
const PREVIEW_GROUPS = 500;
/** Groups are counted at once and held in memory, unlike a list's rows. */
const MAX_EXPORTED_GROUPS = 100_000;

const WIDTHS: Readonly<Record<string, number>> = { address: 40, email: 28, neighbourhood: 20, phone: 16 };

function tableColumn({ key, header, type }: ResultColumn, width = WIDTHS[key]): Column {
  return { header, holdsDays: type === 'date', width };
}

function headingsOf(columns: readonly ResultColumn[]): Pick<ReportPreviewDto, 'headers' | 'types'> {
  return { headers: columns.map(({ header }) => header), types: columns.map(({ type }) => type) };
}

async function* wordedRows({ columns, pages }: ResidentList): AsyncGenerator<Row> {
  for await (const page of pages) for (const row of page) yield wordRow(columns, row);
}

/** The smaller of a number and the report's own limit. */
const atMost = (rows: number, { limit = Infinity }: Query): number => Math.min(rows, limit);

interface Content extends Omit<Table, 'name'> {
  readonly rowCount: number;
}

/** What a report shows: its first rows on the screen, and all of them in a file. Both are audited. */
@Injectable()
export class ReportResultsService {
  constructor(
    private readonly audit: AuditService,
    private readonly catalogues: CatalogueService,
    private readonly lists: ResidentListsService,
    private readonly reports: ReportsService,
    private readonly summaries: SummariesService,
  ) {}

  async preview(ctx: Context, request: ReportDefinition): Promise<ReportPreviewDto> {
    const query = await this.checkedQuery(ctx, request);
    const preview = await (isSummary(query) ? this.firstGroups(ctx, query) : this.firstRows(ctx, query));
    const { facts, details } = auditOf(query);
    await this.audit.record(ctx, REPORT_PREVIEWED, {
      facts: { total: preview.total, shown: preview.rows.length, ...facts },
      details,
    });
    return { ...preview, unknownHouseholds: await this.lists.countUnknownHouseholds(ctx, query) };
  }

  /** Checks and audits an export, and returns its table for `sendTable`. Do not pass a transaction. */
  async export(ctx: Context, request: ExportReportDto, reportId?: string): Promise<Table> {
    const { format, purpose, revealNationalIds } = request;
    requirePermission(ctx, 'citizens:export');
    const query = await this.checkedQuery(ctx, request);
    if (revealNationalIds) requireRevealPermission(ctx, purpose);
    const { rowCount, ...content } = await (isSummary(query)
      ? this.allGroups(ctx, query, request.withTotals)
      : this.allRows(ctx, query, revealNationalIds));
    const reveals = revealNationalIds && !isSummary(query) && query.columns!.includes('nationalId');
    const { facts, details } = auditOf(query);
    await this.audit.record(ctx, reveals ? NUMBERS_EXPORTED : REPORT_EXPORTED, {
      subjectId: reportId,
      facts: { format, rows: rowCount, ...facts },
      details: { name: request.name, ...details, purpose },
    });
    return { name: `${request.name ?? MESSAGES.unnamedReport[ctx.language]} ${today()}`, ...content };
  }

  async exportSaved(ctx: Context, id: string, options: ExportOptionsDto): Promise<Table> {
    const report = await this.reports.get(ctx, id);
    return this.export(ctx, { ...report, groupBy: report.groupings, ...options }, id);
  }

  private async checkedQuery(ctx: Context, definition: ReportDefinition): Promise<Query> {
    checkReport(await this.catalogues.of(ctx), definition);
    return queryOf(definition);
  }

  private async firstRows(ctx: Context, query: Query): Promise<ReportPreviewDto> {
    const { columns, rows, total } = await this.lists.read(ctx, {
      ...query,
      limit: atMost(PREVIEW_ROWS, query),
    });
    const worded = rows.map((row) => wordRow(columns, row));
    return {
      total,
      rowCount: atMost(total, query),
      ...headingsOf(columns),
      rows: worded,
      groups: [],
      totals: null,
    };
  }

  private async firstGroups(ctx: Context, query: Query): Promise<ReportPreviewDto> {
    const limit = atMost(PREVIEW_GROUPS, query);
    const {
      columns,
      wordedRows: rows,
      rowCount,
      ...rest
    } = await this.summaries.summarise(ctx, { ...query, limit });
    return { ...rest, rowCount: atMost(rowCount, query), ...headingsOf(columns), rows };
  }

  private async allRows(ctx: Context, query: Query, revealNationalIds: boolean): Promise<Content> {
    const list = await this.lists.open(ctx, query, { revealNationalIds });
    const columns = list.columns.map((column) => tableColumn(column));
    return { columns, rows: wordedRows(list), rowCount: atMost(list.total, query) };
  }

  private async allGroups(ctx: Context, query: Query, hasTotals: boolean): Promise<Content> {
    const summary = await this.summaries.summarise(ctx, {
      ...query,
      limit: atMost(MAX_EXPORTED_GROUPS, query),
    });
    const rowCount = atMost(summary.rowCount, query);
    if (rowCount > MAX_EXPORTED_GROUPS) {
      throw new Problem(422, 'too_many_groups', MESSAGES.tooManyGroups(MAX_EXPORTED_GROUPS));
    }
    const columns = summary.columns.map((column) => tableColumn(column, 24));
    if (!hasTotals) return { columns, rows: summary.wordedRows, rowCount };
    // An average over everyone is no total.
    const addsUp = (query.measures ?? []).every(({ fn }) => fn === 'count' || fn === 'sum');
    return {
      ...withTotals(summary, columns, MESSAGES[addsUp ? 'total' : 'everyone'][ctx.language]),
      rowCount,
    };
  }
}

function requireRevealPermission(ctx: Context, purpose: string | undefined): void {
  requirePermission(ctx, 'citizens:reveal');
  if (purpose) return;
  throw invalidField('purpose', MESSAGES.needsPurpose);
}
