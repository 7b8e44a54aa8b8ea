import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema } from '../../platform/http/paging.js';
import { Id, Reply } from '../../platform/http/route.decorators.js';
import { createdSchema } from '../duplicate.schemas.js';
import { BulkMergesService } from './bulk-merges.service.js';
import { MergeUndoService } from './merge-undo.service.js';
import {
  type BulkPreview,
  bulkPreviewSchema,
  type BulkRequest,
  bulkRequestSchema,
  type BulkResult,
  bulkResultSchema,
  type Merge,
  mergePageSchema,
  type MergeRequest,
  mergeRequestSchema,
} from './merge.schemas.js';
import { MergesService } from './merges.service.js';

@Controller('merges')
export class MergesController {
  constructor(
    private readonly bulk: BulkMergesService,
    private readonly merges: MergesService,
    private readonly mergeUndo: MergeUndoService,
  ) {}

  @Get()
  @Allow('citizens:read')
  @Reply(mergePageSchema)
  listMerges(
    @Ctx() ctx: Context,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<Merge>> {
    return this.merges.list(ctx, query);
  }

  @Post()
  @Allow('citizens:write')
  @Reply(createdSchema, 201)
  mergeCitizens(
    @Ctx() ctx: Context,
    @Body({ schema: mergeRequestSchema }) request: MergeRequest,
  ): Promise<{ id: string }> {
    return this.merges.merge(ctx, request);
  }

  @Post(':id/undo')
  @Allow('citizens:write')
  @Reply(createdSchema)
  undoMerge(@Ctx() ctx: Context, @Id() id: string): Promise<{ id: string }> {
    return this.mergeUndo.undo(ctx, id);
  }

  @Get('bulk/preview')
  @Allow('citizens:write')
  @Reply(bulkPreviewSchema)
  previewBulkMerge(@Ctx() ctx: Context): Promise<BulkPreview> {
    return this.bulk.preview(ctx);
  }

  @Post('bulk')
  @Allow('citizens:write')
  @Reply(bulkResultSchema)
  mergeInBulk(
    @Ctx() ctx: Context,
    @Body({ schema: bulkRequestSchema }) request: BulkRequest,
  ): Promise<BulkResult> {
    return this.bulk.apply(ctx, request);
  }

  @Post('bulk/:id/undo')
  @Allow('citizens:write')
  @Reply(createdSchema)
  undoBulkMerge(@Ctx() ctx: Context, @Id() id: string): Promise<{ id: string }> {
    return this.bulk.undo(ctx, id);
  }
}
