import { Controller, Get, Post } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { NoReply, Reply } from '../../platform/http/route.decorators.js';
import { ChecksService } from './checks.service.js';
import { FindingsDto } from './dto/finding.dto.js';

@Controller('installation')
export class ChecksController {
  constructor(private readonly checks: ChecksService) {}

  @Get('checks')
  @ApiOperation({ summary: 'Run the checks of `kutuk doctor`' })
  @Allow('installation:manage')
  @Reply(FindingsDto)
  runInstallationChecks(@Ctx() ctx: Context): Promise<FindingsDto> {
    return this.checks.run(ctx);
  }

  @Get('checks/local')
  @ApiOperation({ summary: 'Run the checks that contact no mail server, sign-on provider or model' })
  @Allow('installation:manage')
  @Reply(FindingsDto)
  runLocalInstallationChecks(@Ctx() ctx: Context): Promise<FindingsDto> {
    return this.checks.run(ctx, { localOnly: true });
  }

  @Post('master-key/saved')
  @ApiOperation({ summary: 'Record that a copy of the master key is kept elsewhere' })
  @Allow('installation:manage')
  @NoReply()
  confirmMasterKeySaved(@Ctx() ctx: Context): Promise<void> {
    return this.checks.confirmKeySaved(ctx);
  }
}
