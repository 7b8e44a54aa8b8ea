import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { Id, NoReply, Reply } from '../platform/http/route.decorators.js';
import { AnomaliesService } from './anomalies.service.js';
import { DismissalsService } from './dismissals/dismissals.service.js';
import { AnomalyDismissalDto, NewAnomalyDismissalDto } from './dismissals/dto/dismissal.dto.js';
import { AnomalyPageDto, AnomalyQueryDto } from './dto/anomaly.dto.js';
import { DataQualityService } from './summary/data-quality.service.js';
import { AnomalySummaryDto, QualityHistoryDto } from './summary/dto/summary.dto.js';

@Controller()
export class AnomaliesController {
  constructor(
    private readonly anomalies: AnomaliesService,
    private readonly dismissals: DismissalsService,
    private readonly quality: DataQualityService,
  ) {}

  @Get('anomalies/summary')
  @ApiOperation({ summary: 'Count the data problems, and score the register’s quality' })
  @Allow('citizens:read')
  @Reply(AnomalySummaryDto)
  getAnomalySummary(@Ctx() ctx: Context): Promise<AnomalySummaryDto> {
    return this.quality.summary(ctx);
  }

  @Get('anomalies/trend')
  @ApiOperation({ summary: 'List the daily quality scores of the past year' })
  @Allow('citizens:read')
  @Reply(QualityHistoryDto)
  getQualityTrend(@Ctx() ctx: Context): Promise<QualityHistoryDto> {
    return this.quality.trend(ctx);
  }

  @Get('anomalies')
  @ApiOperation({ summary: 'List the records that have one kind of data problem' })
  @Allow('citizens:read')
  @Reply(AnomalyPageDto)
  listAnomalies(@Ctx() ctx: Context, @Query() query: AnomalyQueryDto): Promise<AnomalyPageDto> {
    return this.anomalies.list(ctx, query);
  }

  @Get('citizens/:id/anomalies')
  @ApiOperation({ summary: 'List a record’s data problems, including the dismissed ones' })
  @Allow('citizens:read')
  @Reply(AnomalyPageDto)
  listRecordAnomalies(@Ctx() ctx: Context, @Id() id: string): Promise<AnomalyPageDto> {
    return this.anomalies.ofRecord(ctx, id);
  }

  @Post('citizens/:id/anomaly-dismissals')
  @ApiOperation({ summary: 'Dismiss a record’s data problem until the value changes' })
  @Allow('citizens:write')
  @Reply(AnomalyDismissalDto, 201)
  dismissAnomaly(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() dismissal: NewAnomalyDismissalDto,
  ): Promise<AnomalyDismissalDto> {
    return this.dismissals.dismiss(ctx, id, dismissal);
  }

  @Delete('anomaly-dismissals/:id')
  @ApiOperation({ summary: 'Reopen a dismissed data problem' })
  @Allow('citizens:write')
  @NoReply()
  reopenAnomaly(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.dismissals.reopen(ctx, id);
  }
}
