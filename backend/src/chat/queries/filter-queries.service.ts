import { Injectable } from '@nestjs/common';
import { type CitizenField, FIELDS, VALUE_LABELS } from '../../catalogue/index.js';
import { type CitizenDto, CitizenSearchService } from '../../citizens/index.js';
import type { Language, Localized } from '@kutuk/locale/language';
import type { Context } from '../../platform/access/context.js';
import { BreakdownsService } from '../../reports/index.js';
import { MAX_ROWS } from '../sql/result.js';
import type { CountPlan, ListPlan } from './plan.js';
import type { Rows } from './query.schemas.js';

const USUAL_COLUMNS: CitizenField[] = ['birthDate', 'gender', 'province', 'district'];
export const COUNT_HEADER: Localized = { tr: 'Kişi Sayısı', en: 'Residents' };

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
        columns: [COUNT_HEADER[ctx.language]],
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

  /** `q` is as in the list's search box. It may be an identity number, and so is no part of a plan. */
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
