import { Injectable } from '@nestjs/common';
import type { Language } from '@kutuk/locale/language';
import { type CitizenField, FIELDS, VALUE_LABELS } from '../../catalogue/index.js';
import { type CitizenDto, CitizenSearchService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { BreakdownsService } from '../../reports/index.js';
import { RESULT_TEXTS } from '../chat.messages.js';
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
    private readonly breakdowns: BreakdownsService,
    private readonly search: CitizenSearchService,
  ) {}

  async count(ctx: Context, { filter, groupBy }: CountPlan): Promise<Rows & { total: number }> {
    if (groupBy.length === 0) {
      const total = await this.search.count(ctx, filter);
      return {
        columns: [RESULT_TEXTS.count[ctx.language]],
        rows: [[total]],
        rowCount: 1,
        truncated: false,
        filter,
        total,
      };
    }
    const { headers, rows, rowCount, total } = await this.breakdowns.count(ctx, filter, groupBy, MAX_ROWS);
    return { columns: headers, rows, rowCount, truncated: rowCount > rows.length, filter, total };
  }

  /** `q` works like the list's search box. It may be an identity number, so it is not part of the stored plan. */
  async list(ctx: Context, plan: ListPlan, q?: string): Promise<Rows> {
    const { items, total } = await this.search.list(ctx, { filter: plan.filter, q, limit: MAX_ROWS });
    const fields = listedColumns(plan);
    return {
      columns: fields.map((field) => FIELDS[field].label[ctx.language]),
      rows: items.map((citizen) => fields.map((field) => cellOf(citizen, field, ctx.language))),
      rowCount: total,
      truncated: total > items.length,
      filter: q ? undefined : plan.filter,
      citizenIds: items.map(({ id }) => id),
    };
  }
}
