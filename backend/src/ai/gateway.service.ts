import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { ReservationsService } from '../credits/index.js';
import { type Context, detached } from '../platform/access/context.js';
import { CacheService } from '../platform/cache/cache.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { Transaction } from '../platform/database/transaction.js';
import { CallLogService } from './calls/call-log.service.js';
import { Dialogue, type DialogueOptions } from './dialogue.js';
import { MeteredModelCall, type ErrandServices, modeOf } from './metered-model-call.js';
import type { Fallback, FallbackReason } from './fallback.js';
import { composeQuestion } from './prompts/compose.js';
import { PromptRegistryService } from './prompts/prompt-registry.service.js';
import type { AnyPrompt, DialoguePrompt, Prompt } from './prompts/prompt.js';
import { readOutput } from './prompts/read-reply.js';
import { ModelClient } from './providers/model-client.js';
import { Placeholders } from './redaction/placeholders.js';

export interface AskOptions {
  /** Keeps the output for the same input, which is then free. Requests that come together share one call. */
  readonly cacheSeconds?: number;
  readonly signal?: AbortSignal;
}

export type Answer<Output> =
  { readonly ok: true; readonly output: Output; readonly creditsUsed: number } | Fallback;

/** The only way to a model. It redacts, charges, logs and checks; never call it within a transaction. */
@Injectable()
export class GatewayService {
  private readonly services: ErrandServices;
  private readonly asking = new Map<string, Promise<Answer<unknown>>>();

  constructor(
    private readonly cache: CacheService,
    private readonly registry: PromptRegistryService,
    audit: AuditService,
    callLog: CallLogService,
    client: ModelClient,
    database: DatabaseService,
    reservations: ReservationsService,
  ) {
    this.services = { audit, callLog, client, database, reservations };
  }

  /** Whether the installation has a model at all. Costs nothing to ask. */
  get hasProvider(): boolean {
    return this.services.client.provider !== undefined;
  }

  /** What would keep a call from reaching the model just now, if anything. */
  async obstacle(ctx: Context): Promise<FallbackReason | null> {
    const { client, database, reservations } = this.services;
    if (!this.hasProvider) return 'no_provider';
    const obstacle = await database.transaction(ctx, async (tx) =>
      (await modeOf(tx)) === 'off' ? 'mode_off' : reservations.obstacle(tx),
    );
    return obstacle ?? (client.breaker.isOpen ? 'provider_down' : null);
  }

  /** The validated output, or why there is none. Either way the credits are settled or refunded. */
  async ask<Input, Output>(
    ctx: Context,
    prompt: Prompt<Input, Output>,
    input: Input,
    { cacheSeconds, signal }: AskOptions = {},
  ): Promise<Answer<Output>> {
    if (!cacheSeconds || !this.hasProvider) return this.askModel(ctx, prompt, input, signal);
    const mode = await this.services.database.transaction(ctx, modeOf);
    const key = JSON.stringify([
      ctx.tenantId,
      prompt.id,
      prompt.version,
      this.registry.modelOf(prompt.id),
      mode,
      input,
    ]);
    const entry = { name: 'model', key, ttlSeconds: cacheSeconds };
    const shared = this.asking.get(key) as Promise<Answer<Output>> | undefined;
    if (shared) {
      const answer = await shared;
      // Another user's cap, or their leaving, says nothing about this request.
      if (answer.ok) return { ...answer, creditsUsed: 0 };
      return answer.reason === 'daily_cap' || answer.reason === 'aborted'
        ? this.askModel(ctx, prompt, input, signal)
        : answer;
    }
    const recallOrAsk = async (): Promise<Answer<Output>> => {
      const output = await this.cache.get<Output>(ctx, entry);
      if (output !== undefined) return { ok: true, output, creditsUsed: 0 };
      const answer = await this.askModel(ctx, prompt, input, signal);
      if (answer.ok) await this.cache.set(ctx, entry, answer.output);
      return answer;
    };
    const asking = recallOrAsk().finally(() => this.asking.delete(key));
    this.asking.set(key, asking);
    return asking;
  }

  dialogue<Input>(
    ctx: Context,
    prompt: DialoguePrompt<Input>,
    options: DialogueOptions<Input>,
  ): Dialogue<Input> {
    const placeholders = new Placeholders(options.placeholders);
    return new Dialogue(this.errand(ctx, prompt, placeholders), placeholders, prompt, options);
  }

  private async askModel<Input, Output>(
    ctx: Context,
    prompt: Prompt<Input, Output>,
    input: Input,
    signal?: AbortSignal,
  ): Promise<Answer<Output>> {
    const placeholders = new Placeholders();
    const errand = this.errand(ctx, prompt, placeholders);
    const content = prompt.render(input);
    try {
      const result = await errand.call({
        content,
        compose: (redactor) => composeQuestion(prompt, content, redactor),
        read: (reply) => readOutput(prompt, input, reply, placeholders),
        signal,
      });
      return result.ok ? { ...result, creditsUsed: await errand.settle(prompt.credits) } : result;
    } finally {
      // Refunds whatever was not settled above.
      await errand.settle(0);
    }
  }

  private errand(ctx: Context, prompt: AnyPrompt, placeholders: Placeholders): MeteredModelCall {
    if (ctx instanceof Transaction) throw new Error('A model was asked within a transaction');
    return new MeteredModelCall(
      this.services,
      detached(ctx),
      prompt,
      this.registry.modelOf(prompt.id),
      placeholders,
    );
  }
}
