import { Controller, Get, Res } from '@nestjs/common';
import { ApiOperation, ApiQuery } from '@nestjs/swagger';
import type { Response } from 'express';
import { Ctx, Public } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Problem } from '../../platform/http/problem.js';
import { NoReply } from '../../platform/http/route.decorators.js';
import { log } from '../../platform/logging/log.js';
import { cookieOptions, readCookie, sendTokens } from './auth-cookies.js';
import { consolePath } from './console-path.js';
import { SessionsService } from './sessions.service.js';
import { SingleSignOnService } from './single-sign-on.service.js';

const ATTEMPT_COOKIE = 'kutuk_sso';

/** A browser is on these routes, so a failure goes to the sign-in page and not into a problem document. */
async function redirect(response: Response, next: string, destination: () => Promise<string>): Promise<void> {
  try {
    response.redirect(await destination());
  } catch (error) {
    if (!(error instanceof Problem)) log.warn({ error }, 'single sign-on failed');
    const code = error instanceof Problem && error.status === 403 ? error.code : 'sso_failed';
    const query = new URLSearchParams({ error: code, ...(next !== '/' && { next }) });
    response.redirect(`/sign-in?${query.toString()}`);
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
  @ApiQuery({
    name: 'next',
    type: String,
    required: false,
    description: 'The path of the console’s page to open afterwards.',
  })
  @Public()
  @NoReply(302)
  beginSingleSignOn(@Res() response: Response): Promise<void> {
    const next = consolePath(response.req.query.next);
    return redirect(response, next, async () => {
      const { url, attempt } = await this.sso.begin(next);
      // Lax, because the browser comes back from the provider's site.
      response.cookie(ATTEMPT_COOKIE, attempt, { ...cookieOptions(response.req), sameSite: 'lax' });
      return url;
    });
  }

  @Get('callback')
  @ApiOperation({ summary: 'Sign in a user who comes back from the identity provider' })
  @Public()
  @NoReply(302)
  async finishSingleSignOn(@Ctx() ctx: Context, @Res() response: Response): Promise<void> {
    const request = response.req;
    const attempt = readCookie(request, ATTEMPT_COOKIE);
    const next = await this.sso.destinationOf(attempt);
    return redirect(response, next, async () => {
      response.clearCookie(ATTEMPT_COOKIE, cookieOptions(request));
      const { search } = new URL(request.originalUrl, 'http://localhost');
      const user = await this.sso.identify(ctx, search, attempt);
      sendTokens(response, await this.sessions.start(ctx, user, 'sso', request.get('user-agent')));
      return next;
    });
  }
}
