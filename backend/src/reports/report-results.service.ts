import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { CitizenSearchService } from '../citizens/index.js';
import { today } from '@kutuk/locale/calendar';
import { formatNumber, type Localized } from '@kutuk/locale/language';
import { type Context, requirePermission } from '../platform/access/context.js';
import { Problem } from '../platform/http/problem.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import type { Table } from '../platform/tables/table.js';
import { BreakdownsService } from './breakdowns.service.js';
import { NUMBERS_EXPORTED, REPORT_EXPORTED, REPORT_PREVIEWED } from './report-events.js';
import type { ExportRequest, Preview, ReportDefinition } from './report.schemas.js';
import { ResidentListsService } from './resident-lists.service.js';

const PREVIEW_ROWS = 100;
/** Groups are counted at once and held in memory, unlike a list's rows. */
const MAX_EXPORTED_GROUPS = 100_000;
const UNNAMED: Localized = { tr: 'Sakinler', en: 'Residents' };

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
    private readonly search: CitizenSearchService,
  ) {}

  async preview(ctx: Context, definition: ReportDefinition): Promise<Preview> {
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
  async export(ctx: Context, request: ExportRequest, reportId?: string): Promise<Table> {
    const { filter, groupBy, columns, format, purpose } = request;
    requirePermission(ctx, 'citizens:export');
    if (request.revealNationalIds) requireLeaveToReveal(ctx, purpose);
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
    return { name: `${request.name ?? UNNAMED[ctx.language]} ${today()}`, ...content };
  }

  private async firstRows(ctx: Context, definition: ReportDefinition): Promise<Preview> {
    const total = await this.search.count(ctx, definition.filter);
    const list = await this.lists.open(ctx, definition, { limit: PREVIEW_ROWS });
    const rows: Preview['rows'] = [];
    for await (const row of list.rows) rows.push(row);
    return { total, rowCount: total, headers: list.columns.map(({ header }) => header), rows, groups: [] };
  }

  private async allRows(ctx: Context, request: ExportRequest): Promise<Content> {
    const list = await this.lists.open(ctx, request, { revealNationalIds: request.revealNationalIds });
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
      throw new Problem(422, 'too_many_groups', {
        tr: `Raporda ${formatNumber(MAX_EXPORTED_GROUPS, 'tr')} adetten fazla grup var. Filtreyi daraltın ya da tek alana göre gruplayın.`,
        en: `The report has over ${formatNumber(MAX_EXPORTED_GROUPS, 'en')} groups. Narrow the filter, or group by one field.`,
      });
    }
    return { columns: headers.map((header) => ({ header, width: 24 })), rows, rowCount };
  }
}

function requireLeaveToReveal(ctx: Context, purpose: string | undefined): void {
  requirePermission(ctx, 'citizens:reveal');
  if (purpose) return;
  throw invalidField('purpose', {
    tr: 'Kimlik numaralarını açık aktarmak için bir amaç yazılmalıdır',
    en: 'Exporting full identity numbers needs a purpose',
  });
}
