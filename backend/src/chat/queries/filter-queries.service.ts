import type { Language } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import { type CitizenField, VALUE_LABELS } from '../../catalogue/index.js';
import type { CitizenDto } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { ResidentListsService, SummariesService, wordRow } from '../../query/index.js';
import { MAX_ROWS } from '../sql/result.js';
import type { Rows } from './dto/shown-result.dto.js';
import type { CountPlan, ListPlan } from './plan.js';

const USUAL_COLUMNS: CitizenField[] = ['birthDate', 'gender', 'province', 'district'];

export function listedColumns({ columns }: ListPlan): CitizenField[] {
  return [
    ...new Set<CitizenField>(['givenName', 'familyName', ...(columns.length > 0 ? columns : USUAL_COLUMNS)]),
  ];
}

export function cellOf(citizen: CitizenDto, field: CitizenField, language: Language): string | null {
  if (field !== 'gender' && field !== 'status') return citizen[field];
  const choice = citizen[field];
  return choice && VALUE_LABELS[choice][language];
}

/** Counts and lists by the typed filter, in the same shape as the result of SQL. */
@Injectable()
export class FilterQueriesService {
  constructor(
    private readonly lists: ResidentListsService,
    private readonly summaries: SummariesService,
  ) {}

  async count(ctx: Context, { filter, groupBy }: CountPlan): Promise<Rows & { total: number }> {
    const summary = await this.summaries.summarise(ctx, { filter, groupBy, limit: MAX_ROWS });
    const { wordedRows: rows, rowCount, total } = summary;
    const columns = summary.columns.map(({ header }) => header);
    return { columns, rows, rowCount, truncated: rowCount > rows.length, filter, total };
  }

  /** `q` works like the list's search box. It may be an identity number, so it is not part of the stored plan. */
  async list(ctx: Context, plan: ListPlan, q?: string): Promise<Rows> {
    const query = { filter: plan.filter, columns: listedColumns(plan), limit: MAX_ROWS };
    const { columns, rows, total } = await this.lists.read(ctx, query, { q });
    return {
      columns: columns.map(({ header }) => header),
      rows: rows.map((row) => wordRow(columns, row)),
      rowCount: total,
      truncated: total > rows.length,
      filter: q ? undefined : plan.filter,
      citizenIds: rows.map(({ id }) => id),
    };
  }
}
