import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import { LimitRequestDto } from '../limits/dto/limit.dto.js';
import { ApiKeysService } from './api-keys.service.js';
import { ApiKeyQueryDto, CreateApiKeyDto } from './dto/api-key-request.dto.js';
import { ApiKeyDto, ApiKeyPageDto, IssuedApiKeyDto } from './dto/api-key.dto.js';

@Controller('api-keys')
export class ApiKeysController {
  constructor(private readonly keys: ApiKeysService) {}

  @Get()
  @ApiOperation({ summary: 'List the API keys and who made them' })
  @Allow('staff:manage')
  @Reply(ApiKeyPageDto)
  listApiKeys(@Ctx() ctx: Context, @Query() query: ApiKeyQueryDto): Promise<ApiKeyPageDto> {
    return this.keys.list(ctx, query);
  }

  @Post()
  @ApiOperation({ summary: 'Create an API key' })
  @Allow('staff:manage')
  @Reply(IssuedApiKeyDto, 201)
  createApiKey(@Ctx() ctx: Context, @Body() key: CreateApiKeyDto): Promise<IssuedApiKeyDto> {
    return this.keys.create(ctx, key);
  }

  @Patch(':id')
  @ApiOperation({ summary: 'Change what an API key may see' })
  @Allow('staff:manage')
  @Reply(ApiKeyDto)
  updateApiKey(@Ctx() ctx: Context, @Id() id: string, @Body() limit: LimitRequestDto): Promise<ApiKeyDto> {
    return this.keys.update(ctx, id, limit);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Revoke an API key' })
  @Allow('staff:manage')
  @NoReply()
  revokeApiKey(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.keys.revoke(ctx, id);
  }
}
