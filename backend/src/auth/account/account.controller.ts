import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { Ctx, SignedIn } from '../../platform/access/access.decorators.js';
import type { UserContext } from '../../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema, pageSchema } from '../../platform/http/paging.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import { type Session, SessionsService, sessionSchema } from '../sign-in/sessions.service.js';
import { AccountService } from './account.service.js';
import {
  type Code,
  codeSchema,
  type Enrolment,
  enrolmentSchema,
  type Me,
  meSchema,
  type PasswordChange,
  passwordChangeSchema,
  type ProfileEdit,
  profileEditSchema,
  type RecoveryCodes,
  recoveryCodesSchema,
} from './account.schemas.js';
import { TwoStepService } from './two-step.service.js';

@Controller('me')
export class AccountController {
  constructor(
    private readonly account: AccountService,
    private readonly sessions: SessionsService,
    private readonly twoStep: TwoStepService,
  ) {}

  @Get()
  @SignedIn()
  @Reply(meSchema)
  getMe(@Ctx() ctx: UserContext): Promise<Me> {
    return this.account.describe(ctx, ctx.userId);
  }

  @Patch()
  @SignedIn()
  @Reply(meSchema)
  updateProfile(
    @Ctx() ctx: UserContext,
    @Body({ schema: profileEditSchema }) edit: ProfileEdit,
  ): Promise<Me> {
    return this.account.updateProfile(ctx, ctx.userId, edit);
  }

  @Post('password')
  @SignedIn()
  @NoReply()
  changePassword(
    @Ctx() ctx: UserContext,
    @Body({ schema: passwordChangeSchema }) change: PasswordChange,
  ): Promise<void> {
    return this.account.changePassword(ctx, change);
  }

  @Get('sessions')
  @SignedIn()
  @Reply(pageSchema(sessionSchema))
  listSessions(
    @Ctx() ctx: UserContext,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<Session>> {
    return this.sessions.list(ctx, query);
  }

  @Delete('sessions/:id')
  @SignedIn()
  @NoReply()
  endSession(@Ctx() ctx: UserContext, @Id() id: string): Promise<void> {
    return this.sessions.end(ctx, ctx.userId, id);
  }

  @Post('totp')
  @SignedIn()
  @Reply(enrolmentSchema)
  beginTotp(@Ctx() ctx: UserContext): Promise<Enrolment> {
    return this.twoStep.begin(ctx);
  }

  @Post('totp/confirm')
  @SignedIn()
  @Reply(recoveryCodesSchema)
  confirmTotp(@Ctx() ctx: UserContext, @Body({ schema: codeSchema }) { code }: Code): Promise<RecoveryCodes> {
    return this.twoStep.confirm(ctx, code);
  }

  @Post('totp/disable')
  @SignedIn()
  @NoReply()
  disableTotp(@Ctx() ctx: UserContext, @Body({ schema: codeSchema }) { code }: Code): Promise<void> {
    return this.twoStep.disable(ctx, code);
  }
}
