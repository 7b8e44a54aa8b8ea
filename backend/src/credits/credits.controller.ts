import { Body, Controller, Get, Put, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { Reply } from '../platform/http/route.decorators.js';
import { CreditReportsService } from './credit-reports.service.js';
import { CreditsService } from './credits.service.js';
import { SetDailyCapDto } from './dto/change-credits.dto.js';
import { CreditSummaryDto } from './dto/credit-summary.dto.js';
import { CreditUsageDto, CreditUsageQueryDto } from './dto/credit-usage.dto.js';
import { LedgerPageDto, LedgerQueryDto } from './dto/ledger.dto.js';

@Controller('credits')
export class CreditsController {
  constructor(
    private readonly credits: CreditsService,
    private readonly reports: CreditReportsService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Get the balance, the plan and the daily cap' })
  @Allow('credits:read')
  @Reply(CreditSummaryDto)
  getCredits(@Ctx() ctx: Context): Promise<CreditSummaryDto> {
    return this.credits.summary(ctx);
  }

  @Get('usage')
  @ApiOperation({ summary: 'Get the credits spent, by day and feature' })
  @Allow('credits:read')
  @Reply(CreditUsageDto)
  getCreditUsage(@Ctx() ctx: Context, @Query() { days }: CreditUsageQueryDto): Promise<CreditUsageDto> {
    return this.reports.usage(ctx, days);
  }

  @Get('ledger')
  @ApiOperation({ summary: 'List the ledger’s entries, newest first' })
  @Allow('credits:read')
  @Reply(LedgerPageDto)
  listLedgerEntries(@Ctx() ctx: Context, @Query() query: LedgerQueryDto): Promise<LedgerPageDto> {
    return this.reports.ledger(ctx, query);
  }

  @Put('daily-cap')
  @ApiOperation({ summary: 'Set or lift the most that one user may spend in a day' })
  @Allow('staff:manage')
  @Reply(CreditSummaryDto)
  setDailyCap(@Ctx() ctx: Context, @Body() { dailyCap }: SetDailyCapDto): Promise<CreditSummaryDto> {
    return this.credits.setDailyCap(ctx, dailyCap);
  }
}
