import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { PageQueryDto } from '../../platform/http/page.dto.js';
import { Id, Reply } from '../../platform/http/route.decorators.js';
import { BulkMergesService } from './bulk-merges.service.js';
import { BulkMergePreviewDto, BulkMergeRequestDto, BulkMergeResultDto } from './dto/bulk-merge.dto.js';
import { MergeRequestDto } from './dto/merge-request.dto.js';
import { MergeIdDto, MergePageDto } from './dto/merge.dto.js';
import { MergePlansService } from './merge-plans.service.js';
import { MergeUndoService } from './merge-undo.service.js';
import { MergesService } from './merges.service.js';

@Controller('merges')
export class MergesController {
  constructor(
    private readonly bulk: BulkMergesService,
    private readonly merges: MergesService,
    private readonly mergeUndo: MergeUndoService,
    private readonly plans: MergePlansService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'List the merges, newest first' })
  @Allow('citizens:read')
  @Reply(MergePageDto)
  listMerges(@Ctx() ctx: Context, @Query() query: PageQueryDto): Promise<MergePageDto> {
    return this.merges.list(ctx, query);
  }

  @Post()
  @ApiOperation({ summary: 'Merge two records' })
  @Allow('citizens:write')
  @Reply(MergeIdDto, 201)
  mergeCitizens(@Ctx() ctx: Context, @Body() request: MergeRequestDto): Promise<MergeIdDto> {
    return this.merges.merge(ctx, request);
  }

  @Post(':id/undo')
  @ApiOperation({ summary: 'Undo a merge' })
  @Allow('citizens:write')
  @Reply(MergeIdDto)
  undoMerge(@Ctx() ctx: Context, @Id() id: string): Promise<MergeIdDto> {
    return this.mergeUndo.undo(ctx, id);
  }

  @Get('bulk/preview')
  @ApiOperation({ summary: 'List the pairs that can be merged in bulk' })
  @Allow('citizens:write')
  @Reply(BulkMergePreviewDto)
  previewBulkMerge(@Ctx() ctx: Context): Promise<BulkMergePreviewDto> {
    return this.plans.preview(ctx);
  }

  @Post('bulk')
  @ApiOperation({ summary: 'Merge many pairs that have no conflicting values' })
  @Allow('citizens:write')
  @Reply(BulkMergeResultDto)
  mergeInBulk(@Ctx() ctx: Context, @Body() request: BulkMergeRequestDto): Promise<BulkMergeResultDto> {
    return this.bulk.apply(ctx, request);
  }

  @Post('bulk/:id/undo')
  @ApiOperation({ summary: 'Undo all merges of a bulk merge' })
  @Allow('citizens:write')
  @Reply(MergeIdDto)
  undoBulkMerge(@Ctx() ctx: Context, @Id() id: string): Promise<MergeIdDto> {
    return this.bulk.undo(ctx, id);
  }
}
