import { Problem } from '../platform/http/problem.js';
import { FALLBACK_TEXTS } from './ai.messages.js';

export type FallbackReason = keyof typeof FALLBACK_TEXTS;

export const FALLBACK_REASONS = Object.keys(FALLBACK_TEXTS) as FallbackReason[];

export interface Fallback {
  readonly ok: false;
  readonly reason: FallbackReason;
}

/** The error of a route that has no answer without a model. */
export function modelUnavailable(reason: FallbackReason): Problem {
  const isAboutCredits = reason === 'insufficient_credits' || reason === 'daily_cap';
  return new Problem(isAboutCredits ? 402 : 503, reason, FALLBACK_TEXTS[reason]);
}
