import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import { type Context, inTenant } from '../platform/access/context.js';
import { Id, Reply } from '../platform/http/route.decorators.js';
import { CreditReportsService } from './credit-reports.service.js';
import { CreditsService } from './credits.service.js';
import { SetPlanDto, TopUpDto } from './dto/change-credits.dto.js';
import { CreditSummaryDto } from './dto/credit-summary.dto.js';
import { CreditUsageDto, CreditUsageQueryDto } from './dto/credit-usage.dto.js';

/** The operator's routes. Each change goes into the municipality's own audit trail. */
@Controller('tenants/:id')
export class TenantCreditsController {
  constructor(
    private readonly credits: CreditsService,
    private readonly reports: CreditReportsService,
  ) {}

  @Get('credits')
  @ApiOperation({ summary: 'Get a municipality’s balance and plan' })
  @Allow('installation:manage')
  @Reply(CreditSummaryDto)
  getTenantCredits(@Ctx() ctx: Context, @Id() id: string): Promise<CreditSummaryDto> {
    return this.credits.summary(inTenant(ctx, id));
  }

  @Get('credits/usage')
  @ApiOperation({ summary: 'Get the credits that a municipality spent, by day and feature' })
  @Allow('installation:manage')
  @Reply(CreditUsageDto)
  getTenantCreditUsage(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query() { days }: CreditUsageQueryDto,
  ): Promise<CreditUsageDto> {
    return this.reports.usage(inTenant(ctx, id), days);
  }

  @Post('credits')
  @ApiOperation({ summary: 'Add credits to a municipality’s balance' })
  @Allow('installation:manage')
  @Reply(CreditSummaryDto)
  topUpCredits(@Ctx() ctx: Context, @Id() id: string, @Body() topUp: TopUpDto): Promise<CreditSummaryDto> {
    return this.credits.topUp(inTenant(ctx, id), topUp);
  }

  @Put('plan')
  @ApiOperation({ summary: 'Set a municipality’s monthly allowance' })
  @Allow('installation:manage')
  @Reply(CreditSummaryDto)
  setPlan(@Ctx() ctx: Context, @Id() id: string, @Body() plan: SetPlanDto): Promise<CreditSummaryDto> {
    return this.credits.setPlan(inTenant(ctx, id), plan);
  }

  @Delete('plan')
  @ApiOperation({ summary: 'End a municipality’s monthly allowance' })
  @Allow('installation:manage')
  @Reply(CreditSummaryDto)
  endPlan(@Ctx() ctx: Context, @Id() id: string): Promise<CreditSummaryDto> {
    return this.credits.setPlan(inTenant(ctx, id), null);
  }
}
