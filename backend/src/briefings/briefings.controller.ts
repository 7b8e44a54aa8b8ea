import { Controller, Get, Post } from '@nestjs/common';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { Id, Reply } from '../platform/http/route.decorators.js';
import { AnomalyExplainerService } from './anomalies/anomaly-explainer.service.js';
import { AuditExplainerService } from './audit/audit-explainer.service.js';
import { type Briefing, briefingSchema, DailyBriefingService } from './daily/daily-briefing.service.js';
import { type MergeAdvice, mergeAdviceSchema, MergeAdviserService } from './merges/merge-adviser.service.js';
import { type Explanation, explanationSchema } from './wording.js';

/** For an explanation, `GET` gives the free template and `POST` asks the model. */
@Controller()
export class BriefingsController {
  constructor(
    private readonly adviser: MergeAdviserService,
    private readonly anomalies: AnomalyExplainerService,
    private readonly audit: AuditExplainerService,
    private readonly briefing: DailyBriefingService,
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
