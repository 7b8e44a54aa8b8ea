import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { ReservationsService } from '../credits/index.js';
import { type Context, detached } from '../platform/access/context.js';
import { CacheService } from '../platform/cache/cache.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { Transaction } from '../platform/database/transaction.js';
import { log } from '../platform/logging/log.js';
import { ModelCallsRepository } from './calls/model-calls.repository.js';
import { ProviderFailuresService } from './connection/provider-failures.service.js';
import { Dialogue, type DialogueOptions } from './dialogue.js';
import type { Fallback, FallbackReason } from './fallback.js';
import { GatewayRepository } from './gateway.repository.js';
import { MeteredModelCall, type MeteredCallServices } from './metered-model-call.js';
import { composeQuestion } from './prompts/compose.js';
import type { AnyPrompt, DialoguePrompt, Prompt } from './prompts/prompt.js';
import { PromptRegistryService } from './prompts/prompt-registry.service.js';
import { readOutput } from './prompts/read-reply.js';
import { ModelClient } from './providers/model-client.js';
import { loadLexicon } from './redaction/lexicon/lexicon.js';
import { Placeholders } from './redaction/placeholders.js';

export interface AskOptions {
  /** Caches the output, so that the same input is free next time. Concurrent requests share one call. */
  readonly cacheSeconds?: number;
  readonly signal?: AbortSignal;
}

export type Answer<Output> =
  { readonly ok: true; readonly output: Output; readonly creditsUsed: number } | Fallback;

/** The only way to a model. It redacts, charges, logs and checks; never call it within a transaction. */
@Injectable()
export class GatewayService implements OnApplicationBootstrap {
  private readonly services: MeteredCallServices;
  private readonly inFlight = new Map<string, Promise<Answer<unknown>>>();

  constructor(
    private readonly cache: CacheService,
    private readonly registry: PromptRegistryService,
    audit: AuditService,
    callLog: ModelCallsRepository,
    client: ModelClient,
    database: DatabaseService,
    failures: ProviderFailuresService,
    private readonly repository: GatewayRepository,
    reservations: ReservationsService,
  ) {
    this.services = { audit, callLog, client, database, failures, repository, reservations };
  }

  /** Loads the word lists in the background, so that neither the start nor the first question waits for them. */
  onApplicationBootstrap(): void {
    if (!this.hasProvider) return;
    loadLexicon().catch((error: unknown) => log.error({ error }, 'the word lists could not be loaded'));
  }

  /** Whether the installation has a model at all. This reads nothing from the database. */
  get hasProvider(): boolean {
    return this.services.client.provider !== undefined;
  }

  /** What would keep a call from reaching the model just now, if anything. */
  async obstacle(ctx: Context): Promise<FallbackReason | null> {
    const { client, database, reservations } = this.services;
    if (!this.hasProvider) return 'no_provider';
    const obstacle = await database.transaction(ctx, async (tx) =>
      (await this.repository.aiMode(tx)) === 'off' ? 'mode_off' : reservations.obstacle(tx),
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
    const mode = await this.services.database.transaction(ctx, (tx) => this.repository.aiMode(tx));
    const key = JSON.stringify([
      ctx.tenantId,
      prompt.id,
      prompt.version,
      this.registry.modelOf(prompt.id),
      mode,
      input,
    ]);
    const entry = { name: 'model', key, ttlSeconds: cacheSeconds };
    const shared = this.inFlight.get(key) as Promise<Answer<Output>> | undefined;
    if (shared) {
      const answer = await shared;
      // The other request may have hit its own user's cap, or been aborted. Neither applies to this one.
      if (answer.ok) return { ...answer, creditsUsed: 0 };
      return answer.reason === 'daily_cap' || answer.reason === 'aborted'
        ? this.askModel(ctx, prompt, input, signal)
        : answer;
    }
    const readCacheOrAsk = async (): Promise<Answer<Output>> => {
      const output = await this.cache.get<Output>(ctx, entry);
      if (output !== undefined) return { ok: true, output, creditsUsed: 0 };
      const answer = await this.askModel(ctx, prompt, input, signal);
      if (answer.ok) await this.cache.set(ctx, entry, answer.output);
      return answer;
    };
    const inFlight = readCacheOrAsk().finally(() => this.inFlight.delete(key));
    this.inFlight.set(key, inFlight);
    return inFlight;
  }

  dialogue<Input>(
    ctx: Context,
    prompt: DialoguePrompt<Input>,
    options: DialogueOptions<Input>,
  ): Dialogue<Input> {
    const placeholders = new Placeholders(options.placeholders);
    return new Dialogue(this.meter(ctx, prompt, placeholders), placeholders, prompt, options);
  }

  private async askModel<Input, Output>(
    ctx: Context,
    prompt: Prompt<Input, Output>,
    input: Input,
    signal?: AbortSignal,
  ): Promise<Answer<Output>> {
    const placeholders = new Placeholders();
    const metered = this.meter(ctx, prompt, placeholders);
    const content = prompt.render(input);
    try {
      const result = await metered.call({
        content,
        compose: (redactor) => composeQuestion(prompt, content, redactor),
        read: (reply) => readOutput(prompt, input, reply, placeholders),
        signal,
      });
      return result.ok ? { ...result, creditsUsed: await metered.settle(prompt.credits) } : result;
    } finally {
      // Refunds whatever was not settled above.
      await metered.settle(0);
    }
  }

  private meter(ctx: Context, prompt: AnyPrompt, placeholders: Placeholders): MeteredModelCall {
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
