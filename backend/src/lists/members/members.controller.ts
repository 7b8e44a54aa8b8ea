import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { RecordSelectionDto } from '../../bulk-edits/index.js';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Id, Reply } from '../../platform/http/route.decorators.js';
import { AddMembersDto, MemberQueryDto } from './dto/member-request.dto.js';
import { AddedMembersDto, ChangedMembersDto, ListMemberPageDto, MembershipsDto } from './dto/member.dto.js';
import { MemberChangesService } from './member-changes.service.js';
import { MembersService } from './members.service.js';

@Controller()
export class MembersController {
  constructor(
    private readonly changes: MemberChangesService,
    private readonly members: MembersService,
  ) {}

  @Get('lists/:id/members')
  @ApiOperation({ summary: 'List or search the people on a list' })
  @Allow('citizens:read')
  @Reply(ListMemberPageDto)
  listMembers(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query() query: MemberQueryDto,
  ): Promise<ListMemberPageDto> {
    return this.members.page(ctx, id, query);
  }

  @Post('lists/:id/members')
  @ApiOperation({ summary: 'Add people to a list' })
  @Allow('citizens:write')
  @Reply(AddedMembersDto)
  addMembers(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() request: AddMembersDto,
  ): Promise<AddedMembersDto> {
    return this.changes.add(ctx, id, request);
  }

  @Post('lists/:id/members/remove')
  @ApiOperation({ summary: 'Remove people from a list. Adding them again brings back their ticks' })
  @Allow('citizens:write')
  @Reply(ChangedMembersDto)
  removeMembers(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() selected: RecordSelectionDto,
  ): Promise<ChangedMembersDto> {
    return this.changes.apply(ctx, id, 'remove', selected);
  }

  @Post('lists/:id/members/tick')
  @ApiOperation({ summary: 'Tick members off as done. An earlier tick stays as it is' })
  @Allow('citizens:write')
  @Reply(ChangedMembersDto)
  tickMembers(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() selected: RecordSelectionDto,
  ): Promise<ChangedMembersDto> {
    return this.changes.apply(ctx, id, 'tick', selected);
  }

  @Post('lists/:id/members/untick')
  @ApiOperation({ summary: 'Take members’ ticks back' })
  @Allow('citizens:write')
  @Reply(ChangedMembersDto)
  untickMembers(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() selected: RecordSelectionDto,
  ): Promise<ChangedMembersDto> {
    return this.changes.apply(ctx, id, 'untick', selected);
  }

  @Get('citizens/:id/lists')
  @ApiOperation({ summary: 'Read the lists that a resident, and others in their household, are on' })
  @Allow('citizens:read')
  @Reply(MembershipsDto)
  getMemberships(@Ctx() ctx: Context, @Id() id: string): Promise<MembershipsDto> {
    return this.members.membershipsOf(ctx, id);
  }
}
