import { Body, Controller, Get, Put, Query } from '@nestjs/common';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import type { Page } from '../platform/http/paging.js';
import { Reply } from '../platform/http/route.decorators.js';
import { CreditReportsService } from './credit-reports.service.js';
import {
  type CreditSummary,
  creditSummarySchema,
  type CreditUsage,
  creditUsageSchema,
  type DailyCap,
  dailyCapSchema,
  type LedgerEntry,
  ledgerPageSchema,
  type LedgerQuery,
  ledgerQuerySchema,
  type UsageQuery,
  usageQuerySchema,
} from './credit.schemas.js';
import { CreditsService } from './credits.service.js';

@Controller('credits')
export class CreditsController {
  constructor(
    private readonly credits: CreditsService,
    private readonly reports: CreditReportsService,
  ) {}

  @Get()
  @Allow('credits:read')
  @Reply(creditSummarySchema)
  getCredits(@Ctx() ctx: Context): Promise<CreditSummary> {
    return this.reports.summary(ctx);
  }

  @Get('usage')
  @Allow('credits:read')
  @Reply(creditUsageSchema)
  getCreditUsage(
    @Ctx() ctx: Context,
    @Query({ schema: usageQuerySchema }) { days }: UsageQuery,
  ): Promise<CreditUsage> {
    return this.reports.usage(ctx, days);
  }

  @Get('ledger')
  @Allow('credits:read')
  @Reply(ledgerPageSchema)
  listLedgerEntries(
    @Ctx() ctx: Context,
    @Query({ schema: ledgerQuerySchema }) query: LedgerQuery,
  ): Promise<Page<LedgerEntry>> {
    return this.reports.ledger(ctx, query);
  }

  @Put('daily-cap')
  @Allow('staff:manage')
  @Reply(creditSummarySchema)
  async setDailyCap(
    @Ctx() ctx: Context,
    @Body({ schema: dailyCapSchema }) { dailyCap }: DailyCap,
  ): Promise<CreditSummary> {
    await this.credits.setDailyCap(ctx, dailyCap);
    return this.reports.summary(ctx);
  }
}
