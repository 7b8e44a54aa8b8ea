import { Controller, Delete, Get } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { NoReply, Reply } from '../../platform/http/route.decorators.js';
import { RestoreNoticeDto } from './dto/restore-notice.dto.js';
import { RestoresService } from './restores.service.js';

@Controller('privacy/restore-notice')
export class RestoresController {
  constructor(private readonly restores: RestoresService) {}

  @Get()
  @ApiOperation({ summary: 'Tell what to check after a restore from a backup' })
  @Allow('privacy:manage')
  @Reply(RestoreNoticeDto)
  getRestoreNotice(@Ctx() ctx: Context): Promise<RestoreNoticeDto> {
    return this.restores.notice(ctx);
  }

  @Delete()
  @ApiOperation({ summary: 'Record that the register was checked after a restore' })
  @Allow('privacy:manage')
  @NoReply()
  dismissRestoreNotice(@Ctx() ctx: Context): Promise<void> {
    return this.restores.markReviewed(ctx);
  }
}
