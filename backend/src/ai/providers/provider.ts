export type JsonSchema = Record<string, unknown>;

export type Part =
  | { type: 'text'; text: string }
  | { type: 'thinking'; text: string; signature: string }
  | { type: 'sealedThinking'; data: string }
  | { type: 'toolCall'; id: string; name: string; input: unknown }
  | { type: 'toolResult'; id: string; text: string; isError: boolean };

export interface Message {
  readonly role: 'user' | 'assistant';
  readonly parts: readonly Part[];
}

/** A request that is independent of the provider. Everything in it has been redacted. */
export interface ModelRequest {
  readonly model: string;
  readonly maxTokens: number;
  /** The first text never changes, and is cached. */
  readonly system: readonly string[];
  readonly messages: readonly Message[];
  readonly outputSchema?: JsonSchema;
  readonly tools: readonly { name: string; description: string; schema: JsonSchema }[];
  /** The tools stay declared, because the history names them, but the model must answer in words. */
  readonly withoutTools?: boolean;
  readonly isStreamed: boolean;
}

export interface Usage {
  /** The input tokens that were neither read from the cache nor written to it. */
  input: number;
  cacheRead: number;
  cacheWrite: number;
  output: number;
}

export const NO_USAGE: Readonly<Usage> = { input: 0, cacheRead: 0, cacheWrite: 0, output: 0 };

export interface ModelReply {
  parts: Part[];
  stop: 'end' | 'maxTokens' | 'refusal';
  usage: Usage;
}

export interface StreamListener {
  /** Called for every event, so that the timeout can be restarted. */
  onActivity(): void;
  onText(text: string): void;
  onThinking(text: string): void;
}

/** A request in one provider's format, ready to be sent. */
export interface PreparedCall {
  /** Exactly what `send` posts. */
  readonly body: object;
  /** Throws a `ModelError` on failure. Retries and the timeout are left to `ModelClient`. */
  send(signal: AbortSignal, listener: StreamListener): Promise<ModelReply>;
}

export interface Provider {
  readonly name: 'anthropic' | 'openai-compatible';
  prepare(request: ModelRequest): PreparedCall;
}

export const ERROR_CODES = [
  'rate_limited',
  'overloaded',
  'server_error',
  'unreachable',
  'timeout',
  'broken_stream',
  'unauthorised',
  'rejected',
  'refused',
  'truncated',
  'invalid_output',
  'failed_check',
  'aborted',
] as const;
export type ErrorCode = (typeof ERROR_CODES)[number];

/** Carries no text from the provider, which could quote the request. */
export class ModelError extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly retryAfterMs?: number,
  ) {
    super(code);
  }
}

function codeOfStatus(status: number): ErrorCode {
  if (status === 429) return 'rate_limited';
  if (status === 529 || status === 503) return 'overloaded';
  if (status >= 500 || status === 408 || status === 409) return 'server_error';
  return status >= 401 && status <= 403 ? 'unauthorised' : 'rejected';
}

function retryAfterMs(headers: Headers | undefined): number | undefined {
  const header = headers?.get('retry-after');
  if (!header) return undefined;
  const wait = Number.isNaN(Number(header)) ? Date.parse(header) - Date.now() : Number(header) * 1000;
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

export function errorOfStatus(status: number, headers: Headers | undefined): ModelError {
  return new ModelError(codeOfStatus(status), retryAfterMs(headers));
}

/** Input that is not valid JSON becomes an empty object, which the tool then validates as usual. */
export function parseToolInput(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return {};
  }
}

/** Drops empty texts and joins consecutive messages of one role, because providers may refuse both. */
export function alternating(messages: readonly Message[]): Message[] {
  const merged: { role: Message['role']; parts: Part[] }[] = [];
  for (const { role, parts } of messages) {
    const filled = parts.filter((part) => part.type !== 'text' || part.text.trim() !== '');
    const last = merged.at(-1);
    if (last?.role === role) last.parts.push(...filled);
    else if (filled.length > 0) merged.push({ role, parts: filled });
  }
  return merged;
}
