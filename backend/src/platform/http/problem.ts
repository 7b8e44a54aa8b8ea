import type { Localized } from '@kutuk/locale/language';

interface ProblemOptions {
  /** More members for the problem document. */
  readonly extra?: Record<string, unknown>;
  readonly retryAfterSeconds?: number;
}

/** A refusal that the caller can act on. It is sent as an RFC 9457 document in the caller's language. */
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
  return new Problem(404, 'not_found', {
    tr: 'Aradığınız kayıt bulunamadı.',
    en: 'There is no such record.',
  });
}

export function forbidden(): Problem {
  return new Problem(403, 'forbidden', {
    tr: 'Bu işlem için yetkiniz yok.',
    en: 'You do not have permission to do this.',
  });
}

export function tooManyRequests(retryAfterSeconds: number): Problem {
  const text = {
    tr: `Çok fazla istek gönderildi. ${retryAfterSeconds} saniye sonra yeniden deneyin.`,
    en: `Too many requests. Try again in ${retryAfterSeconds} seconds.`,
  };
  return new Problem(429, 'too_many_requests', text, { retryAfterSeconds });
}

/** The value, or a 404 when a lookup found nothing. */
export function found<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw notFound();
  return value;
}
