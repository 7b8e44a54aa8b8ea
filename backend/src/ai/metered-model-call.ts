import type { AuditService } from '../audit/index.js';
import type { Reservation, ReservationsService } from '../credits/index.js';
import type { Context } from '../platform/access/context.js';
import type { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { log } from '../platform/logging/log.js';
import { MODEL_CALLED } from './ai.events.js';
import { callDuration, fallbacks, modelErrors, tokensUsed } from './ai.metrics.js';
import type { CallResult, ModelCallsRepository } from './calls/model-calls.repository.js';
import type { ProviderFailuresService } from './connection/provider-failures.service.js';
import type { Fallback, FallbackReason } from './fallback.js';
import type { GatewayRepository } from './gateway.repository.js';
import type { DraftRequest } from './prompts/compose.js';
import type { AnyPrompt } from './prompts/prompt.js';
import type { ModelClient, SendOptions } from './providers/model-client.js';
import { type ErrorCode, ModelError } from './providers/model-error.js';
import type { ModelReply, ModelRequest, PreparedCall } from './providers/provider.js';
import { inputTokensOf, NO_USAGE } from './providers/usage.js';
import type { Content } from './redaction/content.js';
import { type Lexicon, loadLexicon } from './redaction/lexicon/lexicon.js';
import type { Placeholders } from './redaction/placeholders.js';
import { Redactor, type SendingMode } from './redaction/redactor.js';

const REASONS: Partial<Record<ErrorCode, FallbackReason>> = {
  refused: 'refused',
  aborted: 'aborted',
  truncated: 'bad_reply',
  context_exceeded: 'bad_reply',
  invalid_output: 'bad_reply',
  failed_check: 'bad_reply',
};

export interface MeteredCallServices {
  readonly audit: AuditService;
  readonly callLog: ModelCallsRepository;
  readonly client: ModelClient;
  readonly database: DatabaseService;
  readonly failures: ProviderFailuresService;
  readonly repository: GatewayRepository;
  readonly reservations: ReservationsService;
}

export interface CallRequest<Output> extends SendOptions {
  /** Everything that `compose` will redact, so that its names can be looked up first. */
  readonly content: Content;
  /** Throws to keep the call from being logged and sent. */
  readonly beforeSend?: (tx: Transaction) => Promise<void>;
  compose(redactor: Redactor): DraftRequest;
  /** Throws a `ModelError` to reject the reply. */
  read(reply: ModelReply): Output;
}

/** Reserves credits, makes one or more logged requests to the model, and then charges or refunds the credits. */
export class MeteredModelCall {
  private reservation?: Reservation;
  private redaction?: { mode: SendingMode; redactor: Redactor };
  private callId?: string;
  /** The last request's result. It is logged in the next transaction, so that it needs none of its own. */
  private pendingResult?: CallResult;
  private settlement?: Promise<number>;

  constructor(
    private readonly services: MeteredCallServices,
    private readonly ctx: Context,
    private readonly prompt: Pick<AnyPrompt, 'id' | 'version' | 'credits'>,
    private readonly model: string,
    private readonly placeholders: Placeholders,
  ) {}

  get hasSent(): boolean {
    return this.callId !== undefined;
  }

  /** No transaction is open while the model works. */
  async call<Output>(request: CallRequest<Output>): Promise<{ ok: true; output: Output } | Fallback> {
    if (this.settlement) throw new Error('The call’s credits have already been settled');
    if (!this.services.client.provider) return this.fallBack('no_provider');
    if (request.signal?.aborted) return this.fallBack('aborted');
    // Until the word lists have loaded nothing can be redacted, so nothing is sent.
    const lexicon = await loadLexicon();
    const prepared = await this.services.database.transaction(this.ctx, (tx) =>
      this.prepare(tx, request, lexicon),
    );
    if (typeof prepared === 'string') return this.fallBack(prepared);
    const { call, sent } = prepared;

    const labels = { prompt: this.prompt.id };
    const countError = ({ code }: ModelError): void => modelErrors.inc({ ...labels, code });
    const stopClock = callDuration.startTimer(labels);
    let reply: ModelReply | undefined;
    let usage = NO_USAGE;
    let outcome: CallResult['outcome'] = 'ok';
    try {
      reply = await this.services.client.send(call, { ...request, onRetry: countError });
      usage = reply.usage;
      return { ok: true, output: request.read(reply) };
    } catch (error) {
      outcome = error instanceof ModelError ? error.code : 'invalid_output';
      if (!(error instanceof ModelError)) throw error;
      usage = error.usage ?? usage;
      if (error.code !== 'aborted') countError(error);
      if (error.code !== 'aborted' && !reply) await this.services.failures.record(error, sent);
      return this.fallBack(REASONS[error.code] ?? 'provider_down');
    } finally {
      const costUsd = this.services.client.prices.costOf(this.model, usage);
      tokensUsed.inc({ ...labels, direction: 'input' }, inputTokensOf(usage));
      tokensUsed.inc({ ...labels, direction: 'output' }, usage.output);
      this.pendingResult = { outcome, usage, costUsd, parts: reply?.parts, seconds: stopClock() };
    }
  }

  /** Charges this many credits, as far as the balance goes, and returns what was charged. Only the first call counts. */
  settle(credits: number): Promise<number> {
    return (this.settlement ??= this.chargeAndAudit(credits));
  }

  private fallBack(reason: FallbackReason): Fallback {
    fallbacks.inc({ prompt: this.prompt.id, reason });
    return { ok: false, reason };
  }

  private async prepare(
    tx: Transaction,
    request: CallRequest<unknown>,
    lexicon: Lexicon,
  ): Promise<{ call: PreparedCall; sent: ModelRequest } | FallbackReason> {
    const { callLog, client, repository, reservations } = this.services;
    await request.beforeSend?.(tx);
    await this.writeResult(tx, 0);
    const mode = await repository.aiMode(tx);
    // Earlier turns were redacted for the mode that held then, and must not be sent under another.
    if (mode === 'off' || mode !== (this.redaction?.mode ?? mode)) return 'mode_off';
    if (!this.reservation && client.breaker.isOpen)
      return (await reservations.obstacle(tx)) ?? 'provider_down';

    const { redactor } = (this.redaction ??= {
      mode,
      redactor: new Redactor(mode, this.placeholders, lexicon),
    });
    // A name must be kept from the model also when its bearer lives outside the asker's area.
    await tx.withoutArea(() => redactor.learn(request.content, repository.registerOf(tx)));
    const sent = { ...request.compose(redactor), model: this.model };
    const call = client.provider!.prepare(sent);
    const { id: prompt, version, credits } = this.prompt;
    const provider = client.provider!.name;
    const callId = await callLog.begin(tx, {
      prompt,
      version,
      mode,
      provider,
      model: this.model,
      body: call.body,
    });
    if (!this.reservation) {
      // Reserving comes last, because it locks the tenant's credit account until the commit.
      const reserved = await reservations.reserve(tx, prompt, credits);
      if (typeof reserved === 'string') {
        await callLog.cancel(tx, callId);
        return reserved;
      }
      this.reservation = reserved;
    }
    this.callId = callId;
    return { call, sent };
  }

  private async writeResult(tx: Transaction, credits: number): Promise<void> {
    if (this.callId && this.pendingResult)
      await this.services.callLog.finish(tx, this.callId, this.pendingResult, credits);
  }

  private async chargeAndAudit(credits: number): Promise<number> {
    const { reservation, services } = this;
    if (!reservation) return 0;
    try {
      return await services.database.transaction(this.ctx, async (tx) => {
        const facts = { prompt: this.prompt.id, version: this.prompt.version, callId: this.callId ?? null };
        await services.audit.record(tx, MODEL_CALLED, { facts });
        await this.writeResult(tx, credits);
        const charged = await services.reservations.settle(tx, reservation, credits);
        if (charged !== credits) await this.writeResult(tx, charged);
        return charged;
      });
    } catch (error) {
      log.error({ error }, 'credits could not be settled, and will be refunded');
      return 0;
    } finally {
      services.reservations.release(reservation);
    }
  }
}
