import type { Localized } from '@kutuk/locale/language';
import { DISK_FULL, FORBIDDEN, NOT_FOUND, tryAgainIn } from '../platform.messages.js';

interface ProblemOptions {
  /** More members for the problem document. */
  readonly extra?: Record<string, unknown>;
  readonly retryAfterSeconds?: number;
}

/** An error that the caller can act on. It is sent as an RFC 9457 document in the caller's language. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    readonly text: Localized,
    readonly options: ProblemOptions = {},
  ) {
    super(code);
  }
}

export function notFound(): Problem {
  return new Problem(404, 'not_found', NOT_FOUND);
}

export function forbidden(): Problem {
  return new Problem(403, 'forbidden', FORBIDDEN);
}

export function diskFull(): Problem {
  return new Problem(503, 'disk_full', DISK_FULL, { retryAfterSeconds: 60 });
}

export function tooManyRequests(retryAfterSeconds: number): Problem {
  return new Problem(429, 'too_many_requests', tryAgainIn(retryAfterSeconds), { retryAfterSeconds });
}

/** The value, or a 404 when a lookup found nothing. */
export function found<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw notFound();
  return value;
}
