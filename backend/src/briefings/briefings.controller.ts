import { Controller, Get, Post } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { Id, Reply } from '../platform/http/route.decorators.js';
import { AnomalyExplainerService } from './anomalies/anomaly-explainer.service.js';
import { AuditExplainerService } from './audit/audit-explainer.service.js';
import { DailyBriefingService } from './daily/daily-briefing.service.js';
import { BriefingDto } from './dto/briefing.dto.js';
import { ExplanationDto } from './dto/explanation.dto.js';
import { MergeAdviceDto } from './dto/merge-advice.dto.js';
import { MergeAdviserService } from './merges/merge-adviser.service.js';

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
  @ApiOperation({ summary: 'Get the daily briefing' })
  @Allow('citizens:read')
  @Reply(BriefingDto)
  getBriefing(@Ctx() ctx: Context): Promise<BriefingDto> {
    return this.briefing.read(ctx);
  }

  @Post('briefing/refresh')
  @ApiOperation({ summary: 'Have the model write a new briefing' })
  @Allow('citizens:write')
  @Reply(BriefingDto, 202)
  refreshBriefing(@Ctx() ctx: Context): Promise<BriefingDto> {
    return this.briefing.refresh(ctx);
  }

  @Get('explanations/anomalies')
  @ApiOperation({ summary: 'Sum up the data problems from a template' })
  @Allow('citizens:read')
  @Reply(ExplanationDto)
  getAnomalyExplanation(@Ctx() ctx: Context): Promise<ExplanationDto> {
    return this.anomalies.byRules(ctx);
  }

  @Post('explanations/anomalies')
  @ApiOperation({ summary: 'Have the model sum up the data problems' })
  @Allow('assistant:use')
  @Reply(ExplanationDto)
  explainAnomalies(@Ctx() ctx: Context): Promise<ExplanationDto> {
    return this.anomalies.byModel(ctx);
  }

  @Get('explanations/audit')
  @ApiOperation({ summary: 'Sum up the last week’s audit trail from a template' })
  @Allow('audit:read')
  @Reply(ExplanationDto)
  getAuditExplanation(@Ctx() ctx: Context): Promise<ExplanationDto> {
    return this.audit.byRules(ctx);
  }

  @Post('explanations/audit')
  @ApiOperation({ summary: 'Have the model sum up the last week’s audit trail' })
  @Allow('audit:read')
  @Reply(ExplanationDto)
  explainAudit(@Ctx() ctx: Context): Promise<ExplanationDto> {
    return this.audit.byModel(ctx);
  }

  @Post('duplicates/:id/advice')
  @ApiOperation({ summary: 'Get the model’s advice on merging a pair' })
  @Allow('citizens:write')
  @Reply(MergeAdviceDto)
  adviseOnMerge(@Ctx() ctx: Context, @Id() id: string): Promise<MergeAdviceDto> {
    return this.adviser.advise(ctx, id);
  }
}
