import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { pageQuerySchema, type Page, type PageQuery } from '../../platform/http/paging.js';
import { Id, Reply } from '../../platform/http/route.decorators.js';
import { BulkFixesService } from './bulk-fixes.service.js';
import {
  bulkFixPageSchema,
  bulkFixSchema,
  fixPreviewSchema,
  fixRequestSchema,
  type BulkFix,
  type FixPreview,
  type FixRequest,
} from './fix.schemas.js';

@Controller('anomalies/fixes')
export class BulkFixesController {
  constructor(private readonly fixes: BulkFixesService) {}

  @Get()
  @Allow('citizens:write')
  @Reply(bulkFixPageSchema)
  listBulkFixes(
    @Ctx() ctx: Context,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<BulkFix>> {
    return this.fixes.list(ctx, query);
  }

  @Get('preview')
  @Allow('citizens:write')
  @Reply(fixPreviewSchema)
  previewBulkFix(
    @Ctx() ctx: Context,
    @Query({ schema: fixRequestSchema }) { kind }: FixRequest,
  ): Promise<FixPreview> {
    return this.fixes.preview(ctx, kind);
  }

  @Post()
  @Allow('citizens:write')
  @Reply(bulkFixSchema, 202)
  startBulkFix(
    @Ctx() ctx: Context,
    @Body({ schema: fixRequestSchema }) { kind }: FixRequest,
  ): Promise<BulkFix> {
    return this.fixes.start(ctx, kind);
  }

  @Get(':id')
  @Allow('citizens:write')
  @Reply(bulkFixSchema)
  getBulkFix(@Ctx() ctx: Context, @Id() id: string): Promise<BulkFix> {
    return this.fixes.get(ctx, id);
  }

  @Post(':id/undo')
  @Allow('citizens:write')
  @Reply(bulkFixSchema, 202)
  undoBulkFix(@Ctx() ctx: Context, @Id() id: string): Promise<BulkFix> {
    return this.fixes.undo(ctx, id);
  }
}
