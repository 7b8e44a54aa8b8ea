import { Controller, Get, Post } from '@nestjs/common';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { Id, Reply } from '../platform/http/route.decorators.js';
import { AnomalyExplainer } from './anomalies/anomaly-explainer.js';
import { AuditExplainer } from './audit/audit-explainer.js';
import { type Briefing, briefingSchema, DailyBriefing } from './daily/daily-briefing.js';
import { type MergeAdvice, mergeAdviceSchema, MergeAdviser } from './merges/merge-adviser.js';
import { type Explanation, explanationSchema } from './wording.js';

/** For an explanation, `GET` gives the free template and `POST` asks the model. */
@Controller()
export class BriefingsController {
  constructor(
    private readonly adviser: MergeAdviser,
    private readonly anomalies: AnomalyExplainer,
    private readonly audit: AuditExplainer,
    private readonly briefing: DailyBriefing,
  ) {}

  @Get('briefing')
  @Allow('citizens:read')
  @Reply(briefingSchema)
  getBriefing(@Ctx() ctx: Context): Promise<Briefing> {
    return this.briefing.read(ctx);
  }

  @Post('briefing/refresh')
  @Allow('citizens:write')
  @Reply(briefingSchema, 202)
  refreshBriefing(@Ctx() ctx: Context): Promise<Briefing> {
    return this.briefing.refresh(ctx);
  }

  @Get('explanations/anomalies')
  @Allow('citizens:read')
  @Reply(explanationSchema)
  getAnomalyExplanation(@Ctx() ctx: Context): Promise<Explanation> {
    return this.anomalies.byRules(ctx);
  }

  @Post('explanations/anomalies')
  @Allow('assistant:use')
  @Reply(explanationSchema)
  explainAnomalies(@Ctx() ctx: Context): Promise<Explanation> {
    return this.anomalies.byModel(ctx);
  }

  @Get('explanations/audit')
  @Allow('audit:read')
  @Reply(explanationSchema)
  getAuditExplanation(@Ctx() ctx: Context): Promise<Explanation> {
    return this.audit.byRules(ctx);
  }

  @Post('explanations/audit')
  @Allow('audit:read')
  @Reply(explanationSchema)
  explainAudit(@Ctx() ctx: Context): Promise<Explanation> {
    return this.audit.byModel(ctx);
  }

  @Post('duplicates/:id/advice')
  @Allow('citizens:write')
  @Reply(mergeAdviceSchema)
  adviseOnMerge(@Ctx() ctx: Context, @Id() id: string): Promise<MergeAdvice> {
    return this.adviser.advise(ctx, id);
  }
}
