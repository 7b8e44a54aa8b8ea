import { Body, Controller, Post, Res } from '@nestjs/common';
import type { Response } from 'express';
import { z } from 'zod';
import { Ctx, Public } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Reply } from '../../platform/http/route.decorators.js';
import { type AccessToken, accessTokenSchema, newAccountSchema } from '../auth.schemas.js';
import { handOver } from '../sign-in/auth-cookies.js';
import { SessionsService } from '../sign-in/sessions.service.js';
import { SetupService } from './setup.service.js';

const setupSchema = newAccountSchema.extend({ token: z.string().max(200) });

@Controller('setup')
export class SetupController {
  constructor(
    private readonly sessions: SessionsService,
    private readonly setup: SetupService,
  ) {}

  @Post()
  @Public()
  @Reply(accessTokenSchema, 201)
  async createFirstOperator(
    @Ctx() ctx: Context,
    @Body({ schema: setupSchema }) { token, ...account }: z.output<typeof setupSchema>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<AccessToken> {
    const operator = await this.setup.runFromLink(ctx, token, account);
    return handOver(
      response,
      await this.sessions.start(ctx, operator, 'setup', response.req.get('user-agent')),
    );
  }
}
