import { Body, Controller, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx, Public } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { PageQueryDto } from '../../platform/http/page.dto.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import {
  InspectLinkDto,
  IssuedLinkDto,
  IssueResetLinkDto,
  LinkHolderDto,
  RedeemLinkDto,
} from './dto/password-link.dto.js';
import { StaffMemberDto, StaffPageDto } from './dto/staff-member.dto.js';
import { InviteUserDto, UpdateUserDto } from './dto/write-staff.dto.js';
import { PasswordLinksService } from './password-links.service.js';
import { StaffService } from './staff.service.js';

@Controller()
export class StaffController {
  constructor(
    private readonly links: PasswordLinksService,
    private readonly staff: StaffService,
  ) {}

  @Get('users')
  @ApiOperation({ summary: 'List the municipality’s staff' })
  @Allow('staff:manage')
  @Reply(StaffPageDto)
  listUsers(@Ctx() ctx: Context, @Query() query: PageQueryDto): Promise<StaffPageDto> {
    return this.staff.list(ctx, query);
  }

  @Post('users')
  @ApiOperation({ summary: 'Invite a colleague with a one-time link' })
  @Allow('staff:manage')
  @Reply(IssuedLinkDto, 201)
  inviteUser(@Ctx() ctx: Context, @Body() invitation: InviteUserDto): Promise<IssuedLinkDto> {
    return this.staff.invite(ctx, invitation);
  }

  @Patch('users/:id')
  @ApiOperation({ summary: 'Change a user’s role or limit, or deactivate or reactivate them' })
  @Allow('staff:manage')
  @Reply(StaffMemberDto)
  updateUser(@Ctx() ctx: Context, @Id() id: string, @Body() edit: UpdateUserDto): Promise<StaffMemberDto> {
    return this.staff.update(ctx, id, edit);
  }

  @Post('users/:id/reset-link')
  @ApiOperation({ summary: 'Make a link with which a user sets a new password' })
  @Allow('staff:manage')
  @Reply(IssuedLinkDto, 201)
  issueResetLink(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() reset: IssueResetLinkDto,
  ): Promise<IssuedLinkDto> {
    return this.staff.reset(ctx, id, reset);
  }

  @Post('auth/links/inspect')
  @ApiOperation({ summary: 'Tell whose password a link sets' })
  @Public()
  @Reply(LinkHolderDto)
  inspectLink(@Ctx() ctx: Context, @Body() { token }: InspectLinkDto): Promise<LinkHolderDto> {
    return this.links.inspect(ctx, token);
  }

  @Post('auth/links/redeem')
  @ApiOperation({ summary: 'Set a password through an invitation or reset link' })
  @Public()
  @NoReply()
  redeemLink(@Ctx() ctx: Context, @Body() redemption: RedeemLinkDto): Promise<void> {
    return this.links.redeem(ctx, redemption);
  }
}
