import { Body, Controller, Get, Post, Res } from '@nestjs/common';
import type { Response } from 'express';
import { z } from 'zod';
import { Ctx, Public } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { NoReply, Reply } from '../../platform/http/route.decorators.js';
import { type AccessToken, accessTokenSchema } from '../auth.schemas.js';
import { SetupService } from '../setup/setup.service.js';
import { cookieOptions, handOver, readCookie, REFRESH_COOKIE } from './auth-cookies.js';
import { type Credentials, credentialsSchema, PasswordSignInService } from './password-sign-in.service.js';
import { SessionsService } from './sessions.service.js';
import { SingleSignOnService } from './single-sign-on.service.js';

const methodsSchema = z
  .object({ singleSignOn: z.boolean(), needsSetup: z.boolean() })
  .meta({ id: 'SignInMethods' });

@Controller('auth')
export class AuthController {
  constructor(
    private readonly passwordSignIn: PasswordSignInService,
    private readonly sessions: SessionsService,
    private readonly setup: SetupService,
    private readonly sso: SingleSignOnService,
  ) {}

  @Get('methods')
  @Public()
  @Reply(methodsSchema)
  async getSignInMethods(): Promise<z.output<typeof methodsSchema>> {
    return { singleSignOn: this.sso.isOffered, needsSetup: await this.setup.isNeeded() };
  }

  @Post('login')
  @Public()
  @Reply(accessTokenSchema)
  async login(
    @Ctx() ctx: Context,
    @Body({ schema: credentialsSchema }) credentials: Credentials,
    @Res({ passthrough: true }) response: Response,
  ): Promise<AccessToken> {
    const user = await this.passwordSignIn.identify(ctx, credentials);
    return handOver(
      response,
      await this.sessions.start(ctx, user, 'password', response.req.get('user-agent')),
    );
  }

  @Post('refresh')
  @Public()
  @Reply(accessTokenSchema)
  async refreshSession(
    @Ctx() ctx: Context,
    @Res({ passthrough: true }) response: Response,
  ): Promise<AccessToken> {
    return handOver(response, await this.sessions.refresh(ctx, readCookie(response.req, REFRESH_COOKIE)));
  }

  @Post('logout')
  @Public()
  @NoReply()
  async logout(@Ctx() ctx: Context, @Res({ passthrough: true }) response: Response): Promise<void> {
    response.clearCookie(REFRESH_COOKIE, cookieOptions(response.req));
    await this.sessions.endByToken(ctx, readCookie(response.req, REFRESH_COOKIE));
  }
}
