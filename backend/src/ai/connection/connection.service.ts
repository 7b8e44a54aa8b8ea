import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { CONNECTION_TESTED } from '../ai.events.js';
import { PromptRegistryService } from '../prompts/prompt-registry.service.js';
import { ModelClient } from '../providers/model-client.js';
import { ModelError } from '../providers/model-error.js';
import type { ConnectionTestDto, ModelConnectionDto, ModelTestDto } from './dto/connection.dto.js';
import { ProviderFailuresService } from './provider-failures.service.js';
import { testRequest } from './test-request.js';

/** The operator's view of the provider. */
@Injectable()
export class ConnectionService {
  constructor(
    private readonly audit: AuditService,
    private readonly client: ModelClient,
    private readonly failures: ProviderFailuresService,
    private readonly registry: PromptRegistryService,
  ) {}

  async describe(): Promise<ModelConnectionDto> {
    const provider = this.client.provider?.name ?? null;
    return { provider, models: this.models(), latestFailure: await this.failures.latest() };
  }

  /** The test holds nothing of any municipality's, so it spends no credits. It is sent even while the breaker is open. */
  async test(ctx: Context): Promise<ConnectionTestDto> {
    await this.audit.record(ctx, CONNECTION_TESTED);
    const results: ModelTestDto[] = [];
    for (const model of this.models()) results.push(await this.testModel(model));
    return { results };
  }

  private models(): string[] {
    const models = this.registry.list().map(({ id }) => this.registry.modelOf(id));
    return this.client.provider ? [...new Set(models)].sort() : [];
  }

  private async testModel(model: string): Promise<ModelTestDto> {
    const provider = this.client.provider!;
    const [request, startedAt] = [testRequest(provider, model), Date.now()];
    try {
      await this.client.send(provider.prepare(request));
      return { model, durationMs: Date.now() - startedAt };
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      return {
        model,
        durationMs: Date.now() - startedAt,
        failure: await this.failures.record(error, request),
      };
    }
  }
}
