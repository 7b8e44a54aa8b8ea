import { setTimeout as sleep } from 'node:timers/promises';
import type { Settings } from '../../platform/config/settings.js';
import { CircuitBreaker } from './circuit-breaker.js';
import { type ErrorCode, ModelError } from './model-error.js';
import { OpenAiCompatibleProvider } from './openai-compatible.js';
import { Prices } from './prices.js';
import type { ModelReply, PreparedCall, Provider } from './provider.js';
import { addUsage, NO_USAGE, type Usage, UsageMeter } from './usage.js';

const ATTEMPTS = 3;
const FIRST_BACKOFF_MS = 300;

const RETRYABLE: readonly ErrorCode[] = [
  'rate_limited',
  'overloaded',
  'server_error',
  'unreachable',
  'broken_stream',
];
const OUTAGES: readonly ErrorCode[] = [...RETRYABLE, 'timeout', 'unauthorised'];

export interface SendOptions {
  readonly signal?: AbortSignal;
  readonly onText?: (text: string) => void;
  readonly onThinking?: (text: string) => void;
  readonly onRetry?: (error: ModelError) => void;
}

/** A self-hosted server takes precedence, so that an API key left in the settings sends nothing abroad. */
async function chooseProvider(settings: Settings): Promise<Provider | undefined> {
  const { OPENAI_BASE_URL, OPENAI_API_KEY, ANTHROPIC_API_KEY, ANTHROPIC_BASE_URL } = settings;
  if (OPENAI_BASE_URL) return new OpenAiCompatibleProvider(OPENAI_BASE_URL, OPENAI_API_KEY);
  if (!ANTHROPIC_API_KEY) return undefined;
  // The SDK is slow to load, and most small installations never need it.
  const { AnthropicProvider } = await import('./anthropic.js');
  return new AnthropicProvider(ANTHROPIC_API_KEY, ANTHROPIC_BASE_URL);
}

/** Sends calls to the provider, with a timeout, retries and a circuit breaker. */
export class ModelClient {
  readonly breaker = new CircuitBreaker();
  readonly prices: Prices;

  private constructor(
    /** Absent when none is set up. */
    readonly provider: Provider | undefined,
    private readonly settings: Settings,
  ) {
    this.prices = new Prices(settings.AI_PRICES);
  }

  static async create(settings: Settings): Promise<ModelClient> {
    return new ModelClient(await chooseProvider(settings), settings);
  }

  /**
   * `AI_TIMEOUT_MS` covers all attempts together, and once a stream has started, each silence in it.
   * `AI_TOTAL_TIMEOUT_MS` ends a stream that stays alive but never finishes.
   */
  async send(call: PreparedCall, options: SendOptions = {}): Promise<ModelReply> {
    const { AI_TIMEOUT_MS, AI_TOTAL_TIMEOUT_MS } = this.settings;
    const timeout = new AbortController();
    const silence = setTimeout(() => timeout.abort(), AI_TIMEOUT_MS);
    const total = setTimeout(() => timeout.abort(), Math.max(AI_TOTAL_TIMEOUT_MS, AI_TIMEOUT_MS));
    const signal = options.signal ? AbortSignal.any([options.signal, timeout.signal]) : timeout.signal;
    const failedAttempts: UsageMeter[] = [];
    const wasted = (): Usage => failedAttempts.reduce((sum, { soFar }) => addUsage(sum, soFar), NO_USAGE);
    this.breaker.attempting();
    try {
      const reply = await this.sendWithRetries(
        call,
        signal,
        options,
        () => silence.refresh(),
        failedAttempts,
      );
      this.breaker.succeeded();
      return { ...reply, usage: addUsage(reply.usage, wasted()) };
    } catch (error) {
      const failure = signal.aborted ? new ModelError(timeout.signal.aborted ? 'timeout' : 'aborted') : error;
      if (!(failure instanceof ModelError)) throw failure;
      if (OUTAGES.includes(failure.code)) this.breaker.failed();
      failure.usage = wasted();
      throw failure;
    } finally {
      clearTimeout(silence);
      clearTimeout(total);
    }
  }

  private async sendWithRetries(
    call: PreparedCall,
    signal: AbortSignal,
    { onText, onThinking, onRetry }: SendOptions,
    onActivity: () => void,
    failedAttempts: UsageMeter[],
  ): Promise<ModelReply> {
    const deadline = Date.now() + this.settings.AI_TIMEOUT_MS;
    let hasEmitted = false;
    for (let attempt = 1; ; attempt++) {
      const meter = new UsageMeter(call.body);
      const passOn = (listener?: (text: string) => void) => (text: string) => {
        hasEmitted = true;
        meter.count(text);
        listener?.(text);
      };
      try {
        return await call.send(signal, {
          onActivity,
          onUsage: (usage) => meter.report(usage),
          onToolInput: (json) => meter.count(json),
          onText: passOn(onText),
          onThinking: passOn(onThinking),
        });
      } catch (error) {
        failedAttempts.push(meter);
        // Text that a user has seen cannot be taken back, so a stream is retried only before its first text.
        if (!(error instanceof ModelError && RETRYABLE.includes(error.code)) || hasEmitted || signal.aborted)
          throw error;
        const waitMs =
          error.retryAfterMs ?? FIRST_BACKOFF_MS * 2 ** (attempt - 1) * (0.75 + Math.random() / 2);
        if (attempt === ATTEMPTS || Date.now() + waitMs >= deadline) throw error;
        onRetry?.(error);
        await sleep(waitMs, undefined, { signal });
      }
    }
  }
}
