import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { Id, NoReply, Reply } from '../platform/http/route.decorators.js';
import { ListNameDto, ListQueryDto } from './dto/list-request.dto.js';
import { ListDto, ListPageDto } from './dto/list.dto.js';
import { ListsService } from './lists.service.js';

@Controller('lists')
export class ListsController {
  constructor(private readonly lists: ListsService) {}

  @Get()
  @ApiOperation({ summary: 'List the lists with their progress, newest first' })
  @Allow('citizens:read')
  @Reply(ListPageDto)
  listLists(@Ctx() ctx: Context, @Query() query: ListQueryDto): Promise<ListPageDto> {
    return this.lists.page(ctx, query);
  }

  @Post()
  @ApiOperation({ summary: 'Create an empty list' })
  @Allow('citizens:write')
  @Reply(ListDto, 201)
  createList(@Ctx() ctx: Context, @Body() { name }: ListNameDto): Promise<ListDto> {
    return this.lists.create(ctx, name);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read a list’s name and progress' })
  @Allow('citizens:read')
  @Reply(ListDto)
  getList(@Ctx() ctx: Context, @Id() id: string): Promise<ListDto> {
    return this.lists.get(ctx, id);
  }

  @Patch(':id')
  @ApiOperation({ summary: 'Rename a list' })
  @Allow('citizens:write')
  @Reply(ListDto)
  renameList(@Ctx() ctx: Context, @Id() id: string, @Body() { name }: ListNameDto): Promise<ListDto> {
    return this.lists.rename(ctx, id, name);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Delete a list. It can be restored with its members' })
  @Allow('citizens:write')
  @NoReply()
  deleteList(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.lists.delete(ctx, id);
  }

  @Post(':id/restore')
  @ApiOperation({ summary: 'Restore a deleted list' })
  @Allow('citizens:write')
  @Reply(ListDto)
  restoreList(@Ctx() ctx: Context, @Id() id: string): Promise<ListDto> {
    return this.lists.restore(ctx, id);
  }
}
