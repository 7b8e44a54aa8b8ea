import { Body, Controller, Get, Param, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { NoReply, Reply } from '../platform/http/route.decorators.js';
import { ChoicesService } from './choices.service.js';
import { CreatedFieldDto, NewFieldDto } from './conversions/dto/conversion.dto.js';
import { ExtraColumnsService } from './conversions/extra-columns.service.js';
import { FieldDto, FieldPageDto, FieldQueryDto } from './dto/field.dto.js';
import {
  AddChoiceDto,
  FieldOrderDto,
  JoinChoicesDto,
  RenameChoiceDto,
  UpdateFieldDto,
} from './dto/write-field.dto.js';
import { FieldsService } from './fields.service.js';
import { OwnFieldsService } from './own-fields.service.js';

/** Changing a field is a setting of the municipality, so it takes the admins' permission, which no API key has. */
@Controller('fields')
export class FieldsController {
  constructor(
    private readonly choices: ChoicesService,
    private readonly extraColumns: ExtraColumnsService,
    private readonly fields: FieldsService,
    private readonly ownFields: OwnFieldsService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'List the built-in, derived and own fields' })
  @Allow('citizens:read')
  @Reply(FieldPageDto)
  listFields(@Ctx() ctx: Context, @Query() query: FieldQueryDto): Promise<FieldPageDto> {
    return this.fields.list(ctx, query);
  }

  @Post()
  @ApiOperation({ summary: 'Add an own field, and optionally fill it from an extra column' })
  @Allow('citizens:write')
  @Reply(CreatedFieldDto, 201)
  createField(@Ctx() ctx: Context, @Body() field: NewFieldDto): Promise<CreatedFieldDto> {
    return this.extraColumns.createField(ctx, field);
  }

  @Put('order')
  @ApiOperation({ summary: 'Put the own fields in another order' })
  @Allow('staff:manage')
  @NoReply()
  reorderFields(@Ctx() ctx: Context, @Body() { ids }: FieldOrderDto): Promise<void> {
    return this.ownFields.reorder(ctx, ids);
  }

  @Patch(':id')
  @ApiOperation({ summary: 'Rename an own field, or change whether it is sensitive' })
  @Allow('staff:manage')
  @Reply(FieldDto)
  updateField(@Ctx() ctx: Context, @Param('id') id: string, @Body() edit: UpdateFieldDto): Promise<FieldDto> {
    return this.ownFields.update(ctx, id, edit);
  }

  @Post(':id/retire')
  @ApiOperation({ summary: 'Take an own field out of use, and keep its values' })
  @Allow('staff:manage')
  @Reply(FieldDto)
  retireField(@Ctx() ctx: Context, @Param('id') id: string): Promise<FieldDto> {
    return this.ownFields.setRetired(ctx, id, true);
  }

  @Post(':id/restore')
  @ApiOperation({ summary: 'Take a retired field back into use' })
  @Allow('staff:manage')
  @Reply(FieldDto)
  restoreField(@Ctx() ctx: Context, @Param('id') id: string): Promise<FieldDto> {
    return this.ownFields.setRetired(ctx, id, false);
  }

  @Post(':id/choices')
  @ApiOperation({ summary: 'Add a choice to a field, unless it has that choice' })
  @Allow('citizens:write')
  @Reply(FieldDto)
  addChoice(
    @Ctx() ctx: Context,
    @Param('id') id: string,
    @Body() { label }: AddChoiceDto,
  ): Promise<FieldDto> {
    return this.choices.add(ctx, id, label);
  }

  @Post(':id/choices/rename')
  @ApiOperation({ summary: 'Rename a choice' })
  @Allow('staff:manage')
  @Reply(FieldDto)
  renameChoice(
    @Ctx() ctx: Context,
    @Param('id') id: string,
    @Body() names: RenameChoiceDto,
  ): Promise<FieldDto> {
    return this.choices.rename(ctx, id, names);
  }

  @Post(':id/choices/join')
  @ApiOperation({ summary: 'Make one choice of several' })
  @Allow('staff:manage')
  @Reply(FieldDto)
  joinChoices(@Ctx() ctx: Context, @Param('id') id: string, @Body() join: JoinChoicesDto): Promise<FieldDto> {
    return this.choices.join(ctx, id, join);
  }
}
