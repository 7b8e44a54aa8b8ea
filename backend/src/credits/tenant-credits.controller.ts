import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import { type Context, inTenant } from '../platform/access/context.js';
import { Id, Reply } from '../platform/http/route.decorators.js';
import { CreditReportsService } from './credit-reports.service.js';
import {
  type CreditSummary,
  creditSummarySchema,
  type CreditUsage,
  creditUsageSchema,
  type Plan,
  planSchema,
  type TopUp,
  topUpSchema,
  type UsageQuery,
  usageQuerySchema,
} from './credit.schemas.js';
import { CreditsService } from './credits.service.js';

/** The operator's side. Each change goes into the municipality's own audit trail. */
@Controller('tenants/:id')
export class TenantCreditsController {
  constructor(
    private readonly credits: CreditsService,
    private readonly reports: CreditReportsService,
  ) {}

  @Get('credits')
  @Allow('installation:manage')
  @Reply(creditSummarySchema)
  getTenantCredits(@Ctx() ctx: Context, @Id() id: string): Promise<CreditSummary> {
    return this.reports.summary(inTenant(ctx, id));
  }

  @Get('credits/usage')
  @Allow('installation:manage')
  @Reply(creditUsageSchema)
  getTenantCreditUsage(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query({ schema: usageQuerySchema }) { days }: UsageQuery,
  ): Promise<CreditUsage> {
    return this.reports.usage(inTenant(ctx, id), days);
  }

  @Post('credits')
  @Allow('installation:manage')
  @Reply(creditSummarySchema)
  async topUpCredits(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: topUpSchema }) topUp: TopUp,
  ): Promise<CreditSummary> {
    await this.credits.topUp(inTenant(ctx, id), topUp);
    return this.getTenantCredits(ctx, id);
  }

  @Put('plan')
  @Allow('installation:manage')
  @Reply(creditSummarySchema)
  async setPlan(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: planSchema }) plan: Plan,
  ): Promise<CreditSummary> {
    await this.credits.setPlan(inTenant(ctx, id), plan);
    return this.getTenantCredits(ctx, id);
  }

  @Delete('plan')
  @Allow('installation:manage')
  @Reply(creditSummarySchema)
  async endPlan(@Ctx() ctx: Context, @Id() id: string): Promise<CreditSummary> {
    await this.credits.setPlan(inTenant(ctx, id), null);
    return this.getTenantCredits(ctx, id);
  }
}
