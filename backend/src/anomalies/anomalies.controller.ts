import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import type { Page } from '../platform/http/paging.js';
import { Id, NoReply, Reply } from '../platform/http/route.decorators.js';
import { AnomaliesService } from './anomalies.service.js';
import {
  anomalyPageSchema,
  anomalyQuerySchema,
  anomalySummarySchema,
  dismissalSchema,
  newDismissalSchema,
  qualityTrendSchema,
  type Anomaly,
  type AnomalyQuery,
  type AnomalySummary,
  type Dismissal,
  type NewDismissal,
  type QualityDay,
} from './anomaly.schemas.js';
import { DismissalsService } from './dismissals/dismissals.service.js';
import { DataQualityService } from './summary/data-quality.service.js';

@Controller()
export class AnomaliesController {
  constructor(
    private readonly anomalies: AnomaliesService,
    private readonly dismissals: DismissalsService,
    private readonly quality: DataQualityService,
  ) {}

  @Get('anomalies/summary')
  @Allow('citizens:read')
  @Reply(anomalySummarySchema)
  getAnomalySummary(@Ctx() ctx: Context): Promise<AnomalySummary> {
    return this.quality.summary(ctx);
  }

  @Get('anomalies/trend')
  @Allow('citizens:read')
  @Reply(qualityTrendSchema)
  async getQualityTrend(@Ctx() ctx: Context): Promise<{ days: QualityDay[] }> {
    return { days: await this.quality.trend(ctx) };
  }

  @Get('anomalies')
  @Allow('citizens:read')
  @Reply(anomalyPageSchema)
  listAnomalies(
    @Ctx() ctx: Context,
    @Query({ schema: anomalyQuerySchema }) query: AnomalyQuery,
  ): Promise<Page<Anomaly>> {
    return this.anomalies.list(ctx, query);
  }

  @Get('citizens/:id/anomalies')
  @Allow('citizens:read')
  @Reply(anomalyPageSchema)
  listRecordAnomalies(@Ctx() ctx: Context, @Id() id: string): Promise<Page<Anomaly>> {
    return this.anomalies.ofRecord(ctx, id);
  }

  @Post('citizens/:id/anomaly-dismissals')
  @Allow('citizens:write')
  @Reply(dismissalSchema, 201)
  dismissAnomaly(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: newDismissalSchema }) dismissal: NewDismissal,
  ): Promise<Dismissal> {
    return this.dismissals.dismiss(ctx, id, dismissal);
  }

  @Delete('anomaly-dismissals/:id')
  @Allow('citizens:write')
  @NoReply()
  reopenAnomaly(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.dismissals.reopen(ctx, id);
  }
}
