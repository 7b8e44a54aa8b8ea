import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { PageQueryDto } from '../../platform/http/page.dto.js';
import { Id, Reply } from '../../platform/http/route.decorators.js';
import { BulkFixesService } from './bulk-fixes.service.js';
import { BulkFixDto, BulkFixPageDto, BulkFixPreviewDto, BulkFixRequestDto } from './dto/bulk-fix.dto.js';

@Controller('anomalies/fixes')
export class BulkFixesController {
  constructor(private readonly fixes: BulkFixesService) {}

  @Get()
  @ApiOperation({ summary: 'List the bulk fixes, newest first' })
  @Allow('citizens:write')
  @Reply(BulkFixPageDto)
  listBulkFixes(@Ctx() ctx: Context, @Query() query: PageQueryDto): Promise<BulkFixPageDto> {
    return this.fixes.list(ctx, query);
  }

  @Get('preview')
  @ApiOperation({ summary: 'Count what a bulk fix would change, with examples' })
  @Allow('citizens:write')
  @Reply(BulkFixPreviewDto)
  previewBulkFix(@Ctx() ctx: Context, @Query() { kind }: BulkFixRequestDto): Promise<BulkFixPreviewDto> {
    return this.fixes.preview(ctx, kind);
  }

  @Post()
  @ApiOperation({ summary: 'Start a bulk fix' })
  @Allow('citizens:write')
  @Reply(BulkFixDto, 202)
  startBulkFix(@Ctx() ctx: Context, @Body() { kind }: BulkFixRequestDto): Promise<BulkFixDto> {
    return this.fixes.start(ctx, kind);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read a bulk fix’s progress' })
  @Allow('citizens:write')
  @Reply(BulkFixDto)
  getBulkFix(@Ctx() ctx: Context, @Id() id: string): Promise<BulkFixDto> {
    return this.fixes.get(ctx, id);
  }

  @Post(':id/undo')
  @ApiOperation({ summary: 'Undo a bulk fix' })
  @Allow('citizens:write')
  @Reply(BulkFixDto, 202)
  undoBulkFix(@Ctx() ctx: Context, @Id() id: string): Promise<BulkFixDto> {
    return this.fixes.undo(ctx, id);
  }
}
