import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { Language, Localized } from '@kutuk/locale/language';
import { truncate } from '@kutuk/locale/text';
import { type Context, requirePermission } from '../../platform/access/context.js';
import { describeFilter, GROUPING_LABELS } from '../../questions/index.js';
import { ASSISTANT_QUERIED } from '../chat-events.js';
import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { FilterQueriesService } from './filter-queries.service.js';
import type { CountPlan, ListPlan } from './plan.js';
import { QueryLogService } from './query-log.service.js';
import type { ShownResult, Source } from './query.schemas.js';

export const MAX_QUERY_TITLE_LENGTH = 200;
const SEARCH: Localized = { tr: 'Arama', en: 'Search' };

/** Who looks something up, and in answer to what. */
export interface Occasion {
  readonly ctx: Context;
  readonly messageId: string;
  readonly question: string;
  readonly source: Source;
}

function titleOf(plan: CountPlan | ListPlan, language: Language): string {
  const groups =
    plan.kind === 'count' ? plan.groupBy.map((grouping) => GROUPING_LABELS[grouping][language]) : [];
  const title = [describeFilter(plan.filter, language), ...groups].join(' · ');
  return truncate(title, MAX_QUERY_TITLE_LENGTH);
}

/** Counting and finding residents, as both the rules and a model do it: checked, audited and logged. */
@Injectable()
export class LookupsService {
  constructor(
    private readonly audit: AuditService,
    private readonly filters: FilterQueriesService,
    private readonly log: QueryLogService,
  ) {}

  async count(
    { ctx, ...occasion }: Occasion,
    plan: CountPlan,
  ): Promise<{ shown: ShownResult; total: number }> {
    requirePermission(ctx, 'citizens:read');
    const { total, ...rows } = await this.filters.count(ctx, plan);
    return {
      shown: await this.log.record(ctx, { ...occasion, plan, title: titleOf(plan, ctx.language) }, rows),
      total,
    };
  }

  async list({ ctx, ...occasion }: Occasion, plan: ListPlan): Promise<ShownResult> {
    requirePermission(ctx, 'citizens:read');
    const rows = await this.filters.list(ctx, plan);
    return this.log.record(ctx, { ...occasion, plan, title: titleOf(plan, ctx.language) }, rows);
  }

  /** By identity number, phone or record number. It stays out of the log, which must not hold the number. */
  async search({ ctx, source }: Occasion, plan: ListPlan, q: string): Promise<ShownResult> {
    requirePermission(ctx, 'citizens:read');
    const rows = await this.filters.list(ctx, plan, q);
    const masked = maskNumbers(q);
    await this.audit.record(ctx, ASSISTANT_QUERIED, {
      facts: { source, rows: rows.rowCount },
      details: { q: masked },
    });
    return { ...rows, title: `${SEARCH[ctx.language]}: ${masked}` };
  }
}
