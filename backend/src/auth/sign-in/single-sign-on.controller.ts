import { Controller, Get, Res } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Response } from 'express';
import { Ctx, Public } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Problem } from '../../platform/http/problem.js';
import { NoReply } from '../../platform/http/route.decorators.js';
import { log } from '../../platform/logging/log.js';
import { cookieOptions, readCookie, sendTokens } from './auth-cookies.js';
import { SessionsService } from './sessions.service.js';
import { SingleSignOnService } from './single-sign-on.service.js';

const ATTEMPT_COOKIE = 'kutuk_sso';

/** A browser is on these routes, so a failure goes to the sign-in page and not into a problem document. */
async function redirect(response: Response, destination: () => Promise<string>): Promise<void> {
  try {
    response.redirect(await destination());
  } catch (error) {
    if (!(error instanceof Problem)) log.warn({ error }, 'single sign-on failed');
    response.redirect(
      `/sign-in?error=${error instanceof Problem && error.status === 403 ? error.code : 'sso_failed'}`,
    );
  }
}

@Controller('auth/sso')
export class SingleSignOnController {
  constructor(
    private readonly sessions: SessionsService,
    private readonly sso: SingleSignOnService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Send the browser to the identity provider' })
  @Public()
  @NoReply(302)
  beginSingleSignOn(@Res() response: Response): Promise<void> {
    return redirect(response, async () => {
      const { url, attempt } = await this.sso.begin();
      // Lax, because the browser comes back from the provider's site.
      response.cookie(ATTEMPT_COOKIE, attempt, { ...cookieOptions(response.req), sameSite: 'lax' });
      return url;
    });
  }

  @Get('callback')
  @ApiOperation({ summary: 'Sign in a user who comes back from the identity provider' })
  @Public()
  @NoReply(302)
  finishSingleSignOn(@Ctx() ctx: Context, @Res() response: Response): Promise<void> {
    return redirect(response, async () => {
      const request = response.req;
      response.clearCookie(ATTEMPT_COOKIE, cookieOptions(request));
      const { search } = new URL(request.originalUrl, 'http://localhost');
      const user = await this.sso.identify(ctx, search, readCookie(request, ATTEMPT_COOKIE));
      sendTokens(response, await this.sessions.start(ctx, user, 'sso', request.get('user-agent')));
      return '/';
    });
  }
}
