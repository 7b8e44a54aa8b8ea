import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { CitizenPageDto } from '../citizens/index.js';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { PageQueryDto } from '../platform/http/page.dto.js';
import { Id, Reply } from '../platform/http/route.decorators.js';
import { BulkEditsService } from './bulk-edits.service.js';
import {
  BulkEditPreviewRequestDto,
  BulkEditQueryDto,
  BulkEditRequestDto,
  RecordSelectionDto,
} from './dto/bulk-edit-request.dto.js';
import { BulkEditDto, BulkEditPageDto, BulkEditPreviewDto } from './dto/bulk-edit.dto.js';
import { SelectedRecordsService } from './selected/selected-records.service.js';

@Controller('bulk-edits')
export class BulkEditsController {
  constructor(
    private readonly edits: BulkEditsService,
    private readonly selected: SelectedRecordsService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'List the bulk edits, newest first' })
  @Allow('citizens:write')
  @Reply(BulkEditPageDto)
  listBulkEdits(@Ctx() ctx: Context, @Query() query: BulkEditQueryDto): Promise<BulkEditPageDto> {
    return this.edits.list(ctx, query, query.kinds?.split(','));
  }

  @Post('preview')
  @ApiOperation({ summary: 'Count the records that a bulk edit would change' })
  @Allow('citizens:write')
  @Reply(BulkEditPreviewDto)
  previewBulkEdit(
    @Ctx() ctx: Context,
    @Body() request: BulkEditPreviewRequestDto,
  ): Promise<BulkEditPreviewDto> {
    return this.selected.preview(ctx, request);
  }

  @Post()
  @ApiOperation({ summary: 'Give many records the same values' })
  @Allow('citizens:write')
  @Reply(BulkEditDto, 202)
  startBulkEdit(@Ctx() ctx: Context, @Body() request: BulkEditRequestDto): Promise<BulkEditDto> {
    return this.selected.setValues(ctx, request);
  }

  @Post('bin')
  @ApiOperation({ summary: 'Move many records to the bin' })
  @Allow('citizens:write')
  @Reply(BulkEditDto, 202)
  startBulkDelete(@Ctx() ctx: Context, @Body() selection: RecordSelectionDto): Promise<BulkEditDto> {
    return this.selected.moveToBin(ctx, selection);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read a bulk edit’s progress' })
  @Allow('citizens:write')
  @Reply(BulkEditDto)
  getBulkEdit(@Ctx() ctx: Context, @Id() id: string): Promise<BulkEditDto> {
    return this.edits.get(ctx, id);
  }

  @Post(':id/undo')
  @ApiOperation({ summary: 'Undo a bulk edit' })
  @Allow('citizens:write')
  @Reply(BulkEditDto, 202)
  undoBulkEdit(@Ctx() ctx: Context, @Id() id: string): Promise<BulkEditDto> {
    return this.edits.undo(ctx, id);
  }

  @Get(':id/left')
  @ApiOperation({ summary: 'List the records that the undo left, because they were changed since' })
  @Allow('citizens:write')
  @Reply(CitizenPageDto)
  listLeftRecords(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query() query: PageQueryDto,
  ): Promise<CitizenPageDto> {
    return this.edits.listLeft(ctx, id, query);
  }
}
