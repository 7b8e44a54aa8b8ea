import { Body, Controller, Post, Res } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Response } from 'express';
import { Ctx, Public } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Reply } from '../../platform/http/route.decorators.js';
import { sendTokens } from '../sign-in/auth-cookies.js';
import { AccessTokenDto } from '../sign-in/dto/sign-in.dto.js';
import { SessionsService } from '../sign-in/sessions.service.js';
import { SetupDto } from './dto/setup.dto.js';
import { SetupService } from './setup.service.js';

@Controller('setup')
export class SetupController {
  constructor(
    private readonly sessions: SessionsService,
    private readonly setup: SetupService,
  ) {}

  @Post()
  @ApiOperation({ summary: 'Create the first operator through the setup link' })
  @Public()
  @Reply(AccessTokenDto, 201)
  async createFirstOperator(
    @Ctx() ctx: Context,
    @Body() { token, ...account }: SetupDto,
    @Res({ passthrough: true }) response: Response,
  ): Promise<AccessTokenDto> {
    const operator = await this.setup.createOperator(ctx, token, account);
    return sendTokens(
      response,
      await this.sessions.start(ctx, operator, 'setup', response.req.get('user-agent')),
    );
  }
}
