import { type AuditService, defineEvent } from '../audit/index.js';
import type { Reservation, ReservationsService } from '../credits/index.js';
import type { Context } from '../platform/access/context.js';
import type { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { log } from '../platform/logging/log.js';
import type { AiMode } from '../platform/tenancy/tenant.entity.js';
import type { CallLogService, CallResult } from './calls/call-log.service.js';
import type { Fallback, FallbackReason } from './fallback.js';
import { callDuration, fallbacks, modelErrors, tokensUsed } from './metrics.js';
import type { Draft } from './prompts/compose.js';
import type { AnyPrompt } from './prompts/prompt.js';
import type { ModelClient, SendOptions } from './providers/model-client.js';
import {
  type ErrorCode,
  ModelError,
  type ModelReply,
  NO_USAGE,
  type PreparedCall,
} from './providers/provider.js';
import type { Content } from './redaction/content.js';
import { knownNames } from './redaction/known-names.js';
import type { Placeholders } from './redaction/placeholders.js';
import { Redactor, type SendingMode } from './redaction/redactor.js';

export const MODEL_CALLED = defineEvent(
  'model.called',
  'read',
  'yapay zekâ modeline başvurdu',
  'consulted the model',
);

const REASONS: Partial<Record<ErrorCode, FallbackReason>> = {
  refused: 'refused',
  aborted: 'aborted',
  truncated: 'bad_reply',
  invalid_output: 'bad_reply',
  failed_check: 'bad_reply',
};

export interface ErrandServices {
  readonly audit: AuditService;
  readonly callLog: CallLogService;
  readonly client: ModelClient;
  readonly database: DatabaseService;
  readonly reservations: ReservationsService;
}

export interface Step<Output> extends SendOptions {
  /** All that `compose` will redact. */
  readonly content: Content;
  /** Throws to keep the call from being logged and sent. */
  readonly permit?: (tx: Transaction) => Promise<void>;
  compose(redactor: Redactor): Draft;
  /** Throws a `ModelError` to reject the reply. */
  read(reply: ModelReply): Output;
}

export async function modeOf(tx: Transaction): Promise<AiMode> {
  const sql = 'SELECT ai_mode AS mode FROM tenants WHERE id = current_tenant()';
  return (await tx.queryOne<{ mode: AiMode }>(sql)).mode;
}

/** One paid use of the model: a reservation, the calls made under it, and its settlement. */
export class MeteredModelCall {
  private reservation?: Reservation;
  private redaction?: { mode: SendingMode; redactor: Redactor };
  private callId?: string;
  /** Written with the next transaction, which saves one for each call. */
  private unwritten?: CallResult;
  private closing?: Promise<number>;

  constructor(
    private readonly services: ErrandServices,
    private readonly ctx: Context,
    private readonly prompt: Pick<AnyPrompt, 'id' | 'version' | 'credits'>,
    private readonly model: string,
    private readonly placeholders: Placeholders,
  ) {}

  /** No transaction is open while the model works. */
  async call<Output>(step: Step<Output>): Promise<{ ok: true; output: Output } | Fallback> {
    if (this.closing) throw new Error('The errand has been settled');
    if (!this.services.client.provider) return this.fallBack('no_provider');
    if (step.signal?.aborted) return this.fallBack('aborted');
    const call = await this.services.database.transaction(this.ctx, (tx) => this.prepare(tx, step));
    if (typeof call === 'string') return this.fallBack(call);

    const labels = { prompt: this.prompt.id };
    const countError = ({ code }: ModelError): void => modelErrors.inc({ ...labels, code });
    const stopClock = callDuration.startTimer(labels);
    let reply: ModelReply | undefined;
    let outcome: CallResult['outcome'] = 'ok';
    try {
      reply = await this.services.client.send(call, { ...step, onRetry: countError });
      return { ok: true, output: step.read(reply) };
    } catch (error) {
      outcome = error instanceof ModelError ? error.code : 'invalid_output';
      if (!(error instanceof ModelError)) throw error;
      if (error.code !== 'aborted') countError(error);
      return this.fallBack(REASONS[error.code] ?? 'provider_down');
    } finally {
      const usage = reply?.usage ?? NO_USAGE;
      tokensUsed.inc({ ...labels, direction: 'input' }, usage.input + usage.cacheRead + usage.cacheWrite);
      tokensUsed.inc({ ...labels, direction: 'output' }, usage.output);
      this.unwritten = { outcome, usage, model: this.model, parts: reply?.parts, seconds: stopClock() };
    }
  }

  /** Charges this many credits, as far as the balance goes, and returns what was charged. Only the first call counts. */
  settle(credits: number): Promise<number> {
    return (this.closing ??= this.close(credits));
  }

  private fallBack(reason: FallbackReason): Fallback {
    fallbacks.inc({ prompt: this.prompt.id, reason });
    return { ok: false, reason };
  }

  private async prepare(tx: Transaction, step: Step<unknown>): Promise<PreparedCall | FallbackReason> {
    const { callLog, client, reservations } = this.services;
    await step.permit?.(tx);
    await this.writeResult(tx, 0);
    const mode = await modeOf(tx);
    // Earlier turns were redacted for the mode that held then, and must not be sent under another.
    if (mode === 'off' || mode !== (this.redaction?.mode ?? mode)) return 'mode_off';
    if (!this.reservation && client.breaker.isOpen)
      return (await reservations.obstacle(tx)) ?? 'provider_down';

    const { redactor } = (this.redaction ??= { mode, redactor: new Redactor(mode, this.placeholders) });
    await redactor.study(step.content, (words) => knownNames(tx, words));
    const call = client.provider!.prepare({ ...step.compose(redactor), model: this.model });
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
      // Last, because it locks the tenant's account until the commit.
      const reserved = await reservations.reserve(tx, prompt, credits);
      if (typeof reserved === 'string') {
        await callLog.cancel(tx, callId);
        return reserved;
      }
      this.reservation = reserved;
    }
    this.callId = callId;
    return call;
  }

  private async writeResult(tx: Transaction, credits: number): Promise<void> {
    if (this.callId && this.unwritten)
      await this.services.callLog.finish(tx, this.callId, this.unwritten, credits);
  }

  private async close(credits: number): Promise<number> {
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
