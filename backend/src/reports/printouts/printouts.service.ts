import { Injectable } from '@nestjs/common';
import { AuditService, type EventType } from '../../audit/index.js';
import { describeFilter } from '../../catalogue/index.js';
import { CatalogueService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { Problem } from '../../platform/http/problem.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import {
  auditOf,
  describeColumns,
  isSummary,
  type Query,
  type ResidentRow,
  ResidentListsService,
  SummariesService,
  wordRow,
} from '../../query/index.js';
import { checkReport } from '../check-report.js';
import { queryOf } from '../report-definition.js';
import { LABELS_PRINTED, PHONES_COPIED, RECORD_PRINTED, REPORT_PRINTED } from '../reports.events.js';
import { MESSAGES } from '../reports.messages.js';
import type { PrintoutDto, PrintoutKind, PrintoutRequestDto } from './dto/printout.dto.js';

const MAX_ROWS = 10_000;

const EVENTS: Record<PrintoutKind, EventType> = {
  table: REPORT_PRINTED,
  record: RECORD_PRINTED,
  labels: LABELS_PRINTED,
  phones: PHONES_COPIED,
};

type Content = Omit<PrintoutDto, 'description'>;

/** A printout that stopped short would look complete, so it is refused instead. */
function requireFewEnough(found: number, { limit = Infinity }: Query): void {
  const rows = Math.min(found, limit);
  if (rows > MAX_ROWS) throw new Problem(422, 'too_many_rows', MESSAGES.tooManyRows(rows, MAX_ROWS));
}

const capped = (query: Query): Query => ({ ...query, limit: Math.min(query.limit ?? MAX_ROWS, MAX_ROWS) });

/** Reads all the rows of a query for the console to lay out on paper. It is audited like an export. */
@Injectable()
export class PrintoutsService {
  constructor(
    private readonly audit: AuditService,
    private readonly catalogues: CatalogueService,
    private readonly lists: ResidentListsService,
    private readonly summaries: SummariesService,
  ) {}

  async make(ctx: Context, request: PrintoutRequestDto): Promise<PrintoutDto> {
    const { kind, title, ids } = request;
    const catalogue = await this.catalogues.of(ctx);
    checkReport(catalogue, request);
    const query = queryOf(request);
    if (ids && isSummary(query)) throw invalidField('ids', MESSAGES.idsWithGroups);
    const content = await (isSummary(query) ? this.groups(ctx, query) : this.rows(ctx, query, ids));
    const { facts, details } = auditOf(query);
    await this.audit.record(ctx, EVENTS[kind], {
      subjectId: ids?.length === 1 && content.total === 1 ? ids[0] : undefined,
      facts: { rows: content.rowCount, selected: ids?.length ?? null, ...facts },
      details: { name: title, ...details },
    });
    return {
      ...content,
      description: describeFilter(query.filter, ctx.language, catalogue),
      unknownHouseholds: ids ? undefined : await this.lists.countUnknownHouseholds(ctx, query),
    };
  }

  private async groups(ctx: Context, query: Query): Promise<Content> {
    const { columns, wordedRows: rows, ...summary } = await this.summaries.summarise(ctx, capped(query));
    requireFewEnough(summary.rowCount, query);
    return { ...summary, ...describeColumns(columns), rows, rowCount: rows.length };
  }

  /** Paper has no badges, so a list that holds someone who has moved or died gains a column for the status. */
  private async rows(ctx: Context, query: Query, ids?: string[]): Promise<Content> {
    const asked = query.columns!;
    const addsStatus = !asked.includes('status');
    const keys = addsStatus ? [...asked, 'status'] : asked;
    const { columns, total, pages } = await this.lists.open(
      ctx,
      { ...capped(query), columns: keys },
      { ids },
    );
    requireFewEnough(total, query);
    const residents: ResidentRow[] = [];
    for await (const page of pages) residents.push(...page);

    const status = columns.findIndex(({ key }) => key === 'status');
    const hidesStatus = addsStatus && residents.every(({ values }) => values[status] === 'active');
    const shown = <T>(cells: readonly T[]): T[] => cells.filter((_, at) => !hidesStatus || at !== status);
    const rows = residents.map((resident) => shown(wordRow(columns, resident)));
    return {
      ...describeColumns(shown(columns)),
      rows,
      total,
      rowCount: rows.length,
      groups: [],
      totals: null,
    };
  }
}
