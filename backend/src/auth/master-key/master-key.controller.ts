import { Body, Controller, Post } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Ctx, Public } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Reply } from '../../platform/http/route.decorators.js';
import { MasterKeyDto, MasterKeyRequestDto } from './dto/master-key.dto.js';
import { MasterKeyService } from './master-key.service.js';

@Controller('setup')
export class MasterKeyController {
  constructor(private readonly masterKey: MasterKeyService) {}

  @Post('master-key')
  @ApiOperation({ summary: 'Fetch the master key through the setup link, before the first account exists' })
  @Public()
  @Reply(MasterKeyDto)
  fetchMasterKey(@Ctx() ctx: Context, @Body() { token }: MasterKeyRequestDto): Promise<MasterKeyDto> {
    return this.masterKey.handOut(ctx, token);
  }
}
