import { Controller, Get, Query } from '@nestjs/common';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import type { Page } from '../platform/http/paging.js';
import { Id, Reply } from '../platform/http/route.decorators.js';
import {
  type ModelCall,
  type ModelCallDetail,
  modelCallDetailSchema,
  modelCallPageSchema,
  type ModelCallQuery,
  modelCallQuerySchema,
  type ModelStatus,
  modelStatusSchema,
} from './calls/model-call.schemas.js';
import { ModelCallsService } from './calls/model-calls.service.js';
import { GatewayService } from './gateway.service.js';
import { PromptRegistryService } from './prompts/prompt-registry.service.js';

@Controller('model')
export class ModelController {
  constructor(
    private readonly calls: ModelCallsService,
    private readonly gateway: GatewayService,
    private readonly registry: PromptRegistryService,
  ) {}

  @Get()
  @Allow('credits:read')
  @Reply(modelStatusSchema)
  async getModelStatus(@Ctx() ctx: Context): Promise<ModelStatus> {
    const prompts = this.registry.list().map(({ id, label, version, credits }) => ({
      id,
      label: label[ctx.language],
      version,
      credits,
      model: this.registry.modelOf(id),
    }));
    return { obstacle: (await this.gateway.obstacle(ctx)) ?? undefined, prompts };
  }

  @Get('calls')
  @Allow('audit:read')
  @Reply(modelCallPageSchema)
  listModelCalls(
    @Ctx() ctx: Context,
    @Query({ schema: modelCallQuerySchema }) query: ModelCallQuery,
  ): Promise<Page<ModelCall>> {
    return this.calls.list(ctx, query);
  }

  @Get('calls/:id')
  @Allow('audit:read')
  @Reply(modelCallDetailSchema)
  getModelCall(@Ctx() ctx: Context, @Id() id: string): Promise<ModelCallDetail> {
    return this.calls.get(ctx, id);
  }
}
