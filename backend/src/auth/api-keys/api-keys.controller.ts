import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema, pageSchema } from '../../platform/http/paging.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import {
  type ApiKey,
  apiKeySchema,
  type IssuedApiKey,
  issuedApiKeySchema,
  type NewApiKey,
  newApiKeySchema,
} from './api-key.schemas.js';
import { ApiKeysService } from './api-keys.service.js';

@Controller('api-keys')
export class ApiKeysController {
  constructor(private readonly keys: ApiKeysService) {}

  @Get()
  @Allow('staff:manage')
  @Reply(pageSchema(apiKeySchema))
  listApiKeys(
    @Ctx() ctx: Context,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<ApiKey>> {
    return this.keys.list(ctx, query);
  }

  @Post()
  @Allow('staff:manage')
  @Reply(issuedApiKeySchema, 201)
  createApiKey(
    @Ctx() ctx: Context,
    @Body({ schema: newApiKeySchema }) key: NewApiKey,
  ): Promise<IssuedApiKey> {
    return this.keys.create(ctx, key);
  }

  @Delete(':id')
  @Allow('staff:manage')
  @NoReply()
  revokeApiKey(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.keys.revoke(ctx, id);
  }
}
