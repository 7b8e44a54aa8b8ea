import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Ctx, SignedIn } from '../../platform/access/access.decorators.js';
import type { UserContext } from '../../platform/access/context.js';
import { PageQueryDto } from '../../platform/http/page.dto.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import { SignInSessionPageDto } from '../sign-in/dto/session.dto.js';
import { SessionsService } from '../sign-in/sessions.service.js';
import { AccountService } from './account.service.js';
import { MeDto } from './dto/me.dto.js';
import { RecoveryCodesDto, TotpCodeDto, TotpEnrolmentDto } from './dto/two-step.dto.js';
import { ChangePasswordDto, UpdateProfileDto } from './dto/write-account.dto.js';
import { TwoStepService } from './two-step.service.js';

@Controller('me')
export class AccountController {
  constructor(
    private readonly account: AccountService,
    private readonly sessions: SessionsService,
    private readonly twoStep: TwoStepService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Get your account, municipality and permissions' })
  @SignedIn()
  @Reply(MeDto)
  getMe(@Ctx() ctx: UserContext): Promise<MeDto> {
    return this.account.describe(ctx, ctx.userId);
  }

  @Patch()
  @ApiOperation({ summary: 'Change your name, your language or your layout of the residents’ list' })
  @SignedIn()
  @Reply(MeDto)
  updateProfile(@Ctx() ctx: UserContext, @Body() edit: UpdateProfileDto): Promise<MeDto> {
    return this.account.updateProfile(ctx, ctx.userId, edit);
  }

  @Post('password')
  @ApiOperation({ summary: 'Change your password, and end your other sign-ins' })
  @SignedIn()
  @NoReply()
  changePassword(@Ctx() ctx: UserContext, @Body() change: ChangePasswordDto): Promise<void> {
    return this.account.changePassword(ctx, change);
  }

  @Get('sessions')
  @ApiOperation({ summary: 'List your sign-ins' })
  @SignedIn()
  @Reply(SignInSessionPageDto)
  listSessions(@Ctx() ctx: UserContext, @Query() query: PageQueryDto): Promise<SignInSessionPageDto> {
    return this.sessions.list(ctx, query);
  }

  @Delete('sessions/:id')
  @ApiOperation({ summary: 'End one of your sign-ins' })
  @SignedIn()
  @NoReply()
  endSession(@Ctx() ctx: UserContext, @Id() id: string): Promise<void> {
    return this.sessions.end(ctx, ctx.userId, id);
  }

  @Post('totp')
  @ApiOperation({ summary: 'Make a secret for two-step sign-in' })
  @SignedIn()
  @Reply(TotpEnrolmentDto)
  beginTotp(@Ctx() ctx: UserContext): Promise<TotpEnrolmentDto> {
    return this.twoStep.begin(ctx);
  }

  @Post('totp/confirm')
  @ApiOperation({ summary: 'Turn on two-step sign-in, and get recovery codes' })
  @SignedIn()
  @Reply(RecoveryCodesDto)
  confirmTotp(@Ctx() ctx: UserContext, @Body() { code }: TotpCodeDto): Promise<RecoveryCodesDto> {
    return this.twoStep.confirm(ctx, code);
  }

  @Post('totp/disable')
  @ApiOperation({ summary: 'Turn off two-step sign-in' })
  @SignedIn()
  @NoReply()
  disableTotp(@Ctx() ctx: UserContext, @Body() { code }: TotpCodeDto): Promise<void> {
    return this.twoStep.disable(ctx, code);
  }
}
