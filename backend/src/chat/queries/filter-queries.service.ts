import type { Language } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import { type CitizenField, VALUE_LABELS } from '../../catalogue/index.js';
import { CatalogueService, type CitizenDto } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import {
  describeQuery,
  ResidentListsService,
  SummariesService,
  type Summary,
  wordRow,
} from '../../query/index.js';
import type { QuestionQuery } from '../../questions/index.js';
import { MAX_ROWS } from '../sql/result.js';
import type { Rows } from './dto/shown-result.dto.js';
import type { TypedPlan } from './plan.js';

const USUAL_COLUMNS = ['birthDate', 'gender', 'province', 'district'];
/** A table of groups is only of use when it is whole, and a province can have several hundred neighbourhoods. */
const MAX_GROUPS = 500;

/** The query that a plan stands for. */
export function queryOfPlan(plan: TypedPlan): QuestionQuery {
  const {
    kind,
    filter,
    groupBy = [],
    columns = [],
    measures = [],
    having = [],
    orderBy = [],
    limit,
    onePerHousehold,
  } = plan;
  const common = { filter, orderBy, limit, onePerHousehold };
  if (kind === 'count') {
    const isBare = groupBy.length + measures.length === 0;
    return { ...common, groupBy, columns: [], measures: isBare ? [{ fn: 'count' }] : measures, having };
  }
  const listed = new Set(['givenName', 'familyName', ...(columns.length > 0 ? columns : USUAL_COLUMNS)]);
  return { ...common, groupBy: [], columns: [...listed], measures: [], having: [] };
}

const rounded = (cell: unknown): unknown => (typeof cell === 'number' ? Number(cell.toFixed(2)) : cell);

export function cellOf(citizen: CitizenDto, field: CitizenField, language: Language): string | null {
  if (field !== 'gender' && field !== 'status') return citizen[field];
  const choice = citizen[field];
  return choice && VALUE_LABELS[choice][language];
}

/** Runs typed queries, and gives their results the same shape as those of SQL. */
@Injectable()
export class FilterQueriesService {
  constructor(
    private readonly catalogues: CatalogueService,
    private readonly lists: ResidentListsService,
    private readonly summaries: SummariesService,
  ) {}

  async count(ctx: Context, plan: TypedPlan): Promise<{ rows: Rows; summary: Summary }> {
    const query = queryOfPlan(plan);
    const { limit = Infinity } = query;
    const summary = await this.summaries.summarise(ctx, { ...query, limit: Math.min(limit, MAX_GROUPS) });
    const rowCount = Math.min(summary.rowCount, limit);
    const rows = {
      columns: summary.columns.map(({ header }) => header),
      rows: summary.wordedRows.map((row) => row.map(rounded)),
      rowCount,
      truncated: rowCount > summary.wordedRows.length,
      ...(await this.readingOf(ctx, plan)),
    };
    return { rows, summary };
  }

  /** `q` works like the list's search box. It may be an identity number, so it is not part of the stored plan. */
  async list(ctx: Context, plan: TypedPlan, q?: string): Promise<Rows> {
    const query = queryOfPlan(plan);
    const { limit = Infinity } = query;
    const { columns, rows, total } = await this.lists.read(
      ctx,
      { ...query, limit: Math.min(limit, MAX_ROWS) },
      { q },
    );
    const rowCount = Math.min(total, limit);
    return {
      columns: columns.map(({ header }) => header),
      rows: rows.map((row) => wordRow(columns, row)),
      rowCount,
      truncated: rowCount > rows.length,
      citizenIds: rows.map(({ id }) => id),
      ...(!q && (await this.readingOf(ctx, plan))),
    };
  }

  private async readingOf(ctx: Context, plan: TypedPlan): Promise<Pick<Rows, 'filter' | 'query' | 'chips'>> {
    const chips = describeQuery(plan, await this.catalogues.of(ctx), ctx.language);
    return { filter: plan.filter, query: queryOfPlan(plan), chips };
  }
}
