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
import { Dismissals } from './pairs/dismissals.js';
import { Lookalikes } from './pairs/lookalikes.js';
import { Pairs } from './pairs/pairs.js';
import { PairReviews } from './review/pair-reviews.js';
import { Scans } from './scans/scans.js';

@Controller('duplicates')
export class DuplicatesController {
  constructor(
    private readonly dismissals: Dismissals,
    private readonly lookalikes: Lookalikes,
    private readonly pairs: Pairs,
    private readonly reviews: PairReviews,
    private readonly scans: Scans,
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
