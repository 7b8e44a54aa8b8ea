import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { PageQueryDto } from '../platform/http/page.dto.js';
import { Id, NoReply, Reply } from '../platform/http/route.decorators.js';
import { DismissalsService } from './pairs/dismissals.service.js';
import { DismissedPairPageDto } from './pairs/dto/dismissed-pair.dto.js';
import { DuplicateCheckDto, LookalikesDto } from './pairs/dto/lookalikes.dto.js';
import { DuplicatePairPageDto, DuplicateSummaryDto, PairQueryDto } from './pairs/dto/pair.dto.js';
import { LookalikesService } from './pairs/lookalikes.service.js';
import { PairsService } from './pairs/pairs.service.js';
import { PairReviewDto } from './review/dto/pair-review.dto.js';
import { PairReviewsService } from './review/pair-reviews.service.js';
import { DuplicateScanDto, StartedScanDto } from './scans/dto/scan.dto.js';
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
  @ApiOperation({ summary: 'Start a scan of the whole register for duplicates' })
  @Allow('citizens:write')
  @Reply(StartedScanDto, 202)
  startDuplicateScan(@Ctx() ctx: Context): Promise<StartedScanDto> {
    return this.scans.start(ctx);
  }

  @Get('scans/:id')
  @ApiOperation({ summary: 'Get a scan’s status and progress' })
  @Allow('citizens:read')
  @Reply(DuplicateScanDto)
  getDuplicateScan(@Ctx() ctx: Context, @Id() id: string): Promise<DuplicateScanDto> {
    return this.scans.get(ctx, id);
  }

  @Get()
  @ApiOperation({ summary: 'List the pairs that wait for review, strongest first' })
  @Allow('citizens:read')
  @Reply(DuplicatePairPageDto)
  listDuplicates(@Ctx() ctx: Context, @Query() query: PairQueryDto): Promise<DuplicatePairPageDto> {
    return this.pairs.list(ctx, query);
  }

  @Get('summary')
  @ApiOperation({ summary: 'Count the pairs, and get the latest scan' })
  @Allow('citizens:read')
  @Reply(DuplicateSummaryDto)
  getDuplicateSummary(@Ctx() ctx: Context): Promise<DuplicateSummaryDto> {
    return this.pairs.summary(ctx);
  }

  @Get('dismissed')
  @ApiOperation({ summary: 'List the pairs that were marked as different people' })
  @Allow('citizens:read')
  @Reply(DismissedPairPageDto)
  listDismissedPairs(@Ctx() ctx: Context, @Query() query: PageQueryDto): Promise<DismissedPairPageDto> {
    return this.dismissals.list(ctx, query);
  }

  @Post('check')
  @ApiOperation({ summary: 'Find the records that look like the given values' })
  @Allow('citizens:write')
  @Reply(LookalikesDto)
  checkForDuplicates(@Ctx() ctx: Context, @Body() check: DuplicateCheckDto): Promise<LookalikesDto> {
    return this.lookalikes.check(ctx, check);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Get a pair with its evidence and a suggested merge' })
  @Allow('citizens:read')
  @Reply(PairReviewDto)
  reviewDuplicate(@Ctx() ctx: Context, @Id() id: string): Promise<PairReviewDto> {
    return this.reviews.view(ctx, id);
  }

  @Post(':id/dismissal')
  @ApiOperation({ summary: 'Mark a pair as different people' })
  @Allow('citizens:write')
  @NoReply()
  dismissPair(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.dismissals.dismiss(ctx, id);
  }

  @Delete(':id/dismissal')
  @ApiOperation({ summary: 'Return a dismissed pair to review' })
  @Allow('citizens:write')
  @NoReply()
  undoDismissal(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.dismissals.undo(ctx, id);
  }
}
