import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { EVERYONE, type Filter } from '../catalogue/index.js';
import { CatalogueService } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import type { FieldValuesDto, FieldValuesQueryDto } from './dto/field-values.dto.js';
import type { QueryResultDto } from './dto/query-result.dto.js';
import { DEFAULT_ROWS, groupingsOf, isSummary, type Query, type ResultColumn } from './query.js';
import { QUERY_RUN, VALUES_COUNTED } from './query.events.js';
import { MESSAGES } from './query.messages.js';
import { ResidentListsService } from './resident-lists.service.js';
import { SummariesService } from './summaries.service.js';

export function describeColumns(
  columns: readonly ResultColumn[],
): Pick<QueryResultDto, 'columns' | 'headers' | 'types'> {
  return {
    columns: columns.map(({ key }) => key),
    headers: columns.map(({ header }) => header),
    types: columns.map(({ type }) => type),
  };
}

/** What the audit trail keeps of a query. Filters may hold personal values, so they are details and not facts. */
export function auditOf(query: Query): {
  facts: object;
  details: { filter: Filter; measures?: Query['measures'] };
} {
  const { filter, columns, measures } = query;
  return {
    facts: isSummary(query) ? { groupBy: groupingsOf(query).map(({ field }) => field) } : { columns },
    details: measures?.length ? { filter, measures } : { filter },
  };
}

/** Runs and audits the queries that come as requests. */
@Injectable()
export class QueryService {
  constructor(
    private readonly audit: AuditService,
    private readonly catalogues: CatalogueService,
    private readonly lists: ResidentListsService,
    private readonly summaries: SummariesService,
  ) {}

  async run(ctx: Context, query: Query): Promise<QueryResultDto> {
    const result = await (isSummary(query) ? this.summarise(ctx, query) : this.list(ctx, query));
    const { facts, details } = auditOf(query);
    await this.audit.record(ctx, QUERY_RUN, {
      facts: { total: result.total, shown: result.rows.length, ...facts },
      details,
    });
    return { ...result, unknownHouseholds: await this.lists.countUnknownHouseholds(ctx, query) };
  }

  /** The values that a field has among the filter's residents, commonest first, and then its unused choices. */
  async valuesOf(
    ctx: Context,
    { field: key, filter = EVERYONE, limit }: FieldValuesQueryDto,
  ): Promise<FieldValuesDto> {
    const {
      label,
      grouping,
      operators,
      choices = [],
    } = (await this.catalogues.of(ctx)).require(key, 'field');
    if (!grouping || !operators.includes('is')) throw invalidField('field', MESSAGES.cannotGroup(label));
    const known = { all: [filter, { field: key, operator: 'present' as const }] };
    const query = { filter: known, groupBy: [key], orderBy: [{ by: 0, descending: true }], limit };
    const { groups, rowCount } = await this.summaries.summarise(ctx, query);
    await this.audit.record(ctx, VALUES_COUNTED, { facts: { field: key }, details: { filter } });

    const used = groups
      .filter(({ values }) => values[0] !== null)
      .map(({ values, labels, count }) => ({ value: String(values[0]), label: labels[0]!, count }));
    const truncated = rowCount > groups.length;
    const unused = choices
      .filter((choice) => !truncated && !used.some(({ value }) => value === choice.value))
      .map((choice) => ({ value: choice.value, label: choice.label[ctx.language], count: 0 }));
    return { values: [...used, ...unused], truncated };
  }

  private async summarise(ctx: Context, query: Query): Promise<QueryResultDto> {
    if (query.columns?.length) throw invalidField('columns', MESSAGES.columnsWithGroups);
    const { columns, groups, totals, total, rowCount } = await this.summaries.summarise(ctx, query);
    const rows = groups.map(({ values, measures }) => [...values, ...measures]);
    return { ...describeColumns(columns), rows, total, rowCount, ids: [], groups, totals };
  }

  private async list(ctx: Context, query: Query): Promise<QueryResultDto> {
    const { columns, rows, total } = await this.lists.read(ctx, {
      ...query,
      limit: query.limit ?? DEFAULT_ROWS,
    });
    return {
      ...describeColumns(columns),
      rows: rows.map(({ values }) => values),
      total,
      rowCount: total,
      ids: rows.map(({ id }) => id),
      groups: [],
      totals: null,
    };
  }
}
