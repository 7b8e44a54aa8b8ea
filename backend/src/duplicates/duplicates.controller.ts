import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema } from '../platform/http/paging.js';
import { Id, NoReply, Reply } from '../platform/http/route.decorators.js';
import {
  type Check,
  checkSchema,
  createdSchema,
  type Dismissal,
  dismissalPageSchema,
  type LookalikeList,
  lookalikesSchema,
  type Pair,
  pairPageSchema,
  type PairQuery,
  pairQuerySchema,
  type Review,
  reviewSchema,
  type Scan,
  scanSchema,
  type Summary,
  summarySchema,
} from './duplicate.schemas.js';
import { DismissalsService } from './pairs/dismissals.service.js';
import { LookalikesService } from './pairs/lookalikes.service.js';
import { PairsService } from './pairs/pairs.service.js';
import { PairReviewsService } from './review/pair-reviews.service.js';
import { ScansService } from './scans/scans.service.js';

@Controller('duplicates')
export class DuplicatesController {
  constructor(
    private readonly dismissals: DismissalsService,
    private readonly lookalikes: LookalikesService,
    private readonly pairs: PairsService,
    private readonly reviews: PairReviewsService,
    private readonly scans: ScansService,
  ) {}

  @Post('scans')
  @Allow('citizens:write')
  @Reply(createdSchema, 202)
  startDuplicateScan(@Ctx() ctx: Context): Promise<{ id: string }> {
    return this.scans.start(ctx);
  }

  @Get('scans/:id')
  @Allow('citizens:read')
  @Reply(scanSchema)
  getDuplicateScan(@Ctx() ctx: Context, @Id() id: string): Promise<Scan> {
    return this.scans.get(ctx, id);
  }

  @Get()
  @Allow('citizens:read')
  @Reply(pairPageSchema)
  listDuplicates(
    @Ctx() ctx: Context,
    @Query({ schema: pairQuerySchema }) query: PairQuery,
  ): Promise<Page<Pair>> {
    return this.pairs.list(ctx, query);
  }

  @Get('summary')
  @Allow('citizens:read')
  @Reply(summarySchema)
  getDuplicateSummary(@Ctx() ctx: Context): Promise<Summary> {
    return this.pairs.summary(ctx);
  }

  @Get('dismissed')
  @Allow('citizens:read')
  @Reply(dismissalPageSchema)
  listDismissedPairs(
    @Ctx() ctx: Context,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<Dismissal>> {
    return this.dismissals.list(ctx, query);
  }

  @Post('check')
  @Allow('citizens:write')
  @Reply(lookalikesSchema)
  checkForDuplicates(
    @Ctx() ctx: Context,
    @Body({ schema: checkSchema }) check: Check,
  ): Promise<LookalikeList> {
    return this.lookalikes.check(ctx, check);
  }

  @Get(':id')
  @Allow('citizens:read')
  @Reply(reviewSchema)
  reviewDuplicate(@Ctx() ctx: Context, @Id() id: string): Promise<Review> {
    return this.reviews.view(ctx, id);
  }

  @Post(':id/dismissal')
  @Allow('citizens:write')
  @NoReply()
  dismissPair(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.dismissals.dismiss(ctx, id);
  }

  @Delete(':id/dismissal')
  @Allow('citizens:write')
  @NoReply()
  undoDismissal(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.dismissals.undo(ctx, id);
  }
}
