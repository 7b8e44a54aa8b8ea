import type { Usage } from './usage.js';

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
  'context_exceeded',
  'invalid_output',
  'failed_check',
  'aborted',
] as const;
export type ErrorCode = (typeof ERROR_CODES)[number];

interface ErrorFacts {
  readonly status?: number;
  readonly retryAfterMs?: number;
  readonly providerText?: string;
}

export class ModelError extends Error {
  readonly status?: number;
  readonly retryAfterMs?: number;
  /** The tokens that the call had used when it failed. `ModelClient` sets it. */
  usage?: Usage;
  // A private field is left out when an error is printed or serialised.
  readonly #providerText?: string;

  constructor(
    readonly code: ErrorCode,
    { status, retryAfterMs, providerText }: ErrorFacts = {},
  ) {
    super(code);
    this.status = status;
    this.retryAfterMs = retryAfterMs;
    this.#providerText = providerText;
  }

  /** The provider's own words. They may quote the request, so show them only through `redactProviderText`. */
  get providerText(): string | undefined {
    return this.#providerText;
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

/** Servers put an error's text in `error.message`, `error`, `message` or `detail`. */
export function messageIn(body: unknown): string | undefined {
  if (typeof body === 'string') return body;
  if (typeof body !== 'object' || body === null) return undefined;
  const { error, message, detail } = body as Record<string, unknown>;
  return messageIn(error ?? message ?? detail);
}

export function errorOfStatus(status: number, headers: Headers | undefined, body: unknown): ModelError {
  const facts = { status, retryAfterMs: retryAfterMs(headers), providerText: messageIn(body) };
  return new ModelError(codeOfStatus(status), facts);
}

/** The innermost cause tells a refused connection from an unknown host or a bad certificate. */
export function unreachable(error: unknown): ModelError {
  if (error instanceof Error && error.cause) return unreachable(error.cause);
  const { code, message } = error as { code?: unknown; message?: string };
  return new ModelError('unreachable', { providerText: typeof code === 'string' ? code : message });
}
