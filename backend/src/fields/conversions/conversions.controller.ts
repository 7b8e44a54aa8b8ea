import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { BulkEditDto } from '../../bulk-edits/index.js';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Reply } from '../../platform/http/route.decorators.js';
import {
  ConversionPreviewDto,
  ExtraColumnPageDto,
  ExtraColumnPreviewRequestDto,
  FieldTypeChangeDto,
} from './dto/conversion.dto.js';
import { ExtraColumnsService } from './extra-columns.service.js';
import { TypeChangesService } from './type-changes.service.js';

@Controller('fields')
export class ConversionsController {
  constructor(
    private readonly extraColumns: ExtraColumnsService,
    private readonly typeChanges: TypeChangesService,
  ) {}

  @Get('extra-columns')
  @ApiOperation({ summary: 'List the extra columns that could become fields, the fullest first' })
  @Allow('citizens:write')
  @Reply(ExtraColumnPageDto)
  listExtraColumns(@Ctx() ctx: Context): Promise<ExtraColumnPageDto> {
    return this.extraColumns.list(ctx);
  }

  @Post('extra-columns/preview')
  @ApiOperation({
    summary: 'Count the cells of an extra column that fit a type, with examples of the others',
  })
  @Allow('citizens:write')
  @Reply(ConversionPreviewDto)
  previewExtraColumn(
    @Ctx() ctx: Context,
    @Body() request: ExtraColumnPreviewRequestDto,
  ): Promise<ConversionPreviewDto> {
    return this.extraColumns.preview(ctx, request);
  }

  @Post(':id/type/preview')
  @ApiOperation({ summary: 'Count the values of a field that fit another type, with examples of the others' })
  @Allow('staff:manage')
  @Reply(ConversionPreviewDto)
  previewFieldType(
    @Ctx() ctx: Context,
    @Param('id') id: string,
    @Body() change: FieldTypeChangeDto,
  ): Promise<ConversionPreviewDto> {
    return this.typeChanges.preview(ctx, id, change);
  }

  @Post(':id/type')
  @ApiOperation({ summary: 'Change the type of an own field, as a bulk edit' })
  @Allow('staff:manage')
  @Reply(BulkEditDto, 202)
  changeFieldType(
    @Ctx() ctx: Context,
    @Param('id') id: string,
    @Body() change: FieldTypeChangeDto,
  ): Promise<BulkEditDto> {
    return this.typeChanges.start(ctx, id, change);
  }
}
