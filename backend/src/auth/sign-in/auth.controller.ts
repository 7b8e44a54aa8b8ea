import { Body, Controller, Get, Post, Res } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Response } from 'express';
import { Ctx, Public } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { NoReply, Reply } from '../../platform/http/route.decorators.js';
import { SetupService } from '../setup/setup.service.js';
import { cookieOptions, readCookie, REFRESH_COOKIE, sendTokens } from './auth-cookies.js';
import { AccessTokenDto, CredentialsDto, SignInMethodsDto } from './dto/sign-in.dto.js';
import { PasswordSignInService } from './password-sign-in.service.js';
import { SessionsService } from './sessions.service.js';
import { SingleSignOnService } from './single-sign-on.service.js';

@Controller('auth')
export class AuthController {
  constructor(
    private readonly passwordSignIn: PasswordSignInService,
    private readonly sessions: SessionsService,
    private readonly setup: SetupService,
    private readonly sso: SingleSignOnService,
  ) {}

  @Get('methods')
  @ApiOperation({ summary: 'Tell whether single sign-on is offered, and whether setup is needed' })
  @Public()
  @Reply(SignInMethodsDto)
  async getSignInMethods(): Promise<SignInMethodsDto> {
    return { singleSignOn: this.sso.isOffered, needsSetup: await this.setup.isNeeded() };
  }

  @Post('login')
  @ApiOperation({ summary: 'Sign in with an e-mail address and a password' })
  @Public()
  @Reply(AccessTokenDto)
  async login(
    @Ctx() ctx: Context,
    @Body() credentials: CredentialsDto,
    @Res({ passthrough: true }) response: Response,
  ): Promise<AccessTokenDto> {
    const user = await this.passwordSignIn.identify(ctx, credentials);
    return sendTokens(
      response,
      await this.sessions.start(ctx, user, 'password', response.req.get('user-agent')),
    );
  }

  @Post('refresh')
  @ApiOperation({ summary: 'Exchange the refresh cookie for a new access token' })
  @Public()
  @Reply(AccessTokenDto)
  async refreshSession(
    @Ctx() ctx: Context,
    @Res({ passthrough: true }) response: Response,
  ): Promise<AccessTokenDto> {
    return sendTokens(response, await this.sessions.refresh(ctx, readCookie(response.req, REFRESH_COOKIE)));
  }

  @Post('logout')
  @ApiOperation({ summary: 'Sign out' })
  @Public()
  @NoReply()
  async logout(@Ctx() ctx: Context, @Res({ passthrough: true }) response: Response): Promise<void> {
    response.clearCookie(REFRESH_COOKIE, cookieOptions(response.req));
    await this.sessions.endByToken(ctx, readCookie(response.req, REFRESH_COOKIE));
  }
}
