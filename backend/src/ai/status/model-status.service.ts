import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { GatewayService } from '../gateway.service.js';
import { PromptRegistryService } from '../prompts/prompt-registry.service.js';
import type { ModelStatusDto } from './dto/model-status.dto.js';

@Injectable()
export class ModelStatusService {
  constructor(
    private readonly gateway: GatewayService,
    private readonly registry: PromptRegistryService,
  ) {}

  async get(ctx: Context): Promise<ModelStatusDto> {
    const prompts = this.registry.list().map(({ id, label, version, credits }) => ({
      id,
      label: label[ctx.language],
      version,
      credits,
      model: this.registry.modelOf(id),
    }));
    return { obstacle: (await this.gateway.obstacle(ctx)) ?? undefined, prompts };
  }
}
