import { Body, Controller, Get, Patch, Post, Query } from '@nestjs/common';
import { Allow, Ctx, Public } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema, pageSchema } from '../../platform/http/paging.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import { PasswordLinksService } from './password-links.service.js';
import { StaffService } from './staff.service.js';
import {
  type Invitation,
  invitationSchema,
  type IssuedLink,
  issuedLinkSchema,
  type LinkHolder,
  linkHolderSchema,
  linkTokenSchema,
  type Redemption,
  redemptionSchema,
  type Reset,
  resetSchema,
  type StaffEdit,
  staffEditSchema,
  type StaffMember,
  staffMemberSchema,
} from './staff.schemas.js';

@Controller()
export class StaffController {
  constructor(
    private readonly links: PasswordLinksService,
    private readonly staff: StaffService,
  ) {}

  @Get('users')
  @Allow('staff:manage')
  @Reply(pageSchema(staffMemberSchema))
  listUsers(
    @Ctx() ctx: Context,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<StaffMember>> {
    return this.staff.list(ctx, query);
  }

  @Post('users')
  @Allow('staff:manage')
  @Reply(issuedLinkSchema, 201)
  inviteUser(
    @Ctx() ctx: Context,
    @Body({ schema: invitationSchema }) invitation: Invitation,
  ): Promise<IssuedLink> {
    return this.staff.invite(ctx, invitation);
  }

  @Patch('users/:id')
  @Allow('staff:manage')
  @Reply(staffMemberSchema)
  updateUser(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: staffEditSchema }) edit: StaffEdit,
  ): Promise<StaffMember> {
    return this.staff.update(ctx, id, edit);
  }

  @Post('users/:id/reset-link')
  @Allow('staff:manage')
  @Reply(issuedLinkSchema, 201)
  issueResetLink(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: resetSchema }) reset: Reset,
  ): Promise<IssuedLink> {
    return this.staff.reset(ctx, id, reset);
  }

  @Post('auth/links/inspect')
  @Public()
  @Reply(linkHolderSchema)
  inspectLink(
    @Ctx() ctx: Context,
    @Body({ schema: linkTokenSchema }) { token }: { token: string },
  ): Promise<LinkHolder> {
    return this.links.inspect(ctx, token);
  }

  @Post('auth/links/redeem')
  @Public()
  @NoReply()
  redeemLink(@Ctx() ctx: Context, @Body({ schema: redemptionSchema }) redemption: Redemption): Promise<void> {
    return this.links.redeem(ctx, redemption);
  }
}
