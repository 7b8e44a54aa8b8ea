import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { truncate } from '@kutuk/locale/text';
import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type Context, requirePermission } from '../../platform/access/context.js';
import type { Summary } from '../../query/index.js';
import { ASSISTANT_QUERIED } from '../chat.events.js';
import { RESULT_TEXTS } from '../chat.messages.js';
import type { Rows, ShownResultDto } from './dto/shown-result.dto.js';
import { FilterQueriesService } from './filter-queries.service.js';
import type { Source, TypedPlan } from './plan.js';
import { QueryLogService } from './query-log.service.js';

export const MAX_QUERY_TITLE_LENGTH = 200;

/** The user and the question that a lookup is for. */
export interface LookupOrigin {
  readonly ctx: Context;
  readonly messageId: string;
  readonly question: string;
  readonly source: Source;
}

function titleOf({ chips = [] }: Rows, { language }: Context): string {
  return truncate(chips.join(' · ') || RESULT_TEXTS.everyone[language], MAX_QUERY_TITLE_LENGTH);
}

/** Counts and finds residents for both the rules and the model. Each lookup is authorised, audited and logged. */
@Injectable()
export class LookupsService {
  constructor(
    private readonly audit: AuditService,
    private readonly filters: FilterQueriesService,
    private readonly log: QueryLogService,
  ) {}

  async count(
    { ctx, ...origin }: LookupOrigin,
    plan: TypedPlan,
  ): Promise<{ shown: ShownResultDto; summary: Summary }> {
    requirePermission(ctx, 'citizens:read');
    const { rows, summary } = await this.filters.count(ctx, plan);
    return {
      shown: await this.log.record(ctx, { ...origin, plan, title: titleOf(rows, ctx) }, rows),
      summary,
    };
  }

  async list({ ctx, ...origin }: LookupOrigin, plan: TypedPlan): Promise<ShownResultDto> {
    requirePermission(ctx, 'citizens:read');
    const rows = await this.filters.list(ctx, plan);
    return this.log.record(ctx, { ...origin, plan, title: titleOf(rows, ctx) }, rows);
  }

  /** Searches by identity number, phone or record number. It is not logged, as the query log must not hold these. */
  async search({ ctx, source }: LookupOrigin, plan: TypedPlan, q: string): Promise<ShownResultDto> {
    requirePermission(ctx, 'citizens:read');
    const rows = await this.filters.list(ctx, plan, q);
    const masked = maskNumbers(q);
    await this.audit.record(ctx, ASSISTANT_QUERIED, {
      facts: { source, rows: rows.rowCount },
      details: { q: masked },
    });
    return { ...rows, title: `${RESULT_TEXTS.search[ctx.language]}: ${masked}` };
  }
}
