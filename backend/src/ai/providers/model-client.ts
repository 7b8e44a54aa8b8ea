import { setTimeout as sleep } from 'node:timers/promises';
import type { Settings } from '../../platform/config/settings.js';
import { CircuitBreaker } from './circuit-breaker.js';
import { OpenAiCompatibleProvider } from './openai-compatible.js';
import { type ErrorCode, ModelError, type ModelReply, type PreparedCall, type Provider } from './provider.js';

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

/** Sends calls to the provider, with a timeout, retries and a circuit breaker. */
export class ModelClient {
  readonly breaker = new CircuitBreaker();

  constructor(
    /** Absent when none is set up. */
    readonly provider: Provider | undefined,
    private readonly timeoutMs: number,
  ) {}

  /** A self-hosted server takes precedence, so that an API key left in the settings sends nothing abroad. */
  static async create(settings: Settings): Promise<ModelClient> {
    const { OPENAI_BASE_URL, OPENAI_API_KEY, ANTHROPIC_API_KEY, ANTHROPIC_BASE_URL, AI_TIMEOUT_MS } =
      settings;
    if (OPENAI_BASE_URL)
      return new ModelClient(new OpenAiCompatibleProvider(OPENAI_BASE_URL, OPENAI_API_KEY), AI_TIMEOUT_MS);
    if (!ANTHROPIC_API_KEY) return new ModelClient(undefined, AI_TIMEOUT_MS);
    // The SDK is slow to load, and most small installations never need it.
    const { AnthropicProvider } = await import('./anthropic.js');
    return new ModelClient(new AnthropicProvider(ANTHROPIC_API_KEY, ANTHROPIC_BASE_URL), AI_TIMEOUT_MS);
  }

  /** The timeout covers all attempts together. Once a stream has started, it limits the gap between two events. */
  async send(call: PreparedCall, options: SendOptions = {}): Promise<ModelReply> {
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(), this.timeoutMs);
    const signal = options.signal ? AbortSignal.any([options.signal, timeout.signal]) : timeout.signal;
    this.breaker.attempting();
    try {
      const reply = await this.sendWithRetries(call, signal, options, () => timer.refresh());
      this.breaker.succeeded();
      return reply;
    } catch (error) {
      const failure = signal.aborted ? new ModelError(timeout.signal.aborted ? 'timeout' : 'aborted') : error;
      if (failure instanceof ModelError && OUTAGES.includes(failure.code)) this.breaker.failed();
      throw failure;
    } finally {
      clearTimeout(timer);
    }
  }

  private async sendWithRetries(
    call: PreparedCall,
    signal: AbortSignal,
    { onText, onThinking, onRetry }: SendOptions,
    onActivity: () => void,
  ): Promise<ModelReply> {
    const deadline = Date.now() + this.timeoutMs;
    let hasEmitted = false;
    const passOn = (listener?: (text: string) => void) => (text: string) => {
      hasEmitted = true;
      listener?.(text);
    };
    for (let attempt = 1; ; attempt++) {
      try {
        return await call.send(signal, {
          onActivity,
          onText: passOn(onText),
          onThinking: passOn(onThinking),
        });
      } catch (error) {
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
