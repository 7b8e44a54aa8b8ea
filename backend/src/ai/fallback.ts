import { z } from 'zod';
import type { Localized } from '@kutuk/locale/language';
import { Problem } from '../platform/http/problem.js';

/** Why no model answered. */
export const FALLBACK_TEXTS = {
  no_provider: {
    tr: 'Bu kurulumda bir yapay zekâ modeli tanımlı değil.',
    en: 'No model is set up in this installation.',
  },
  mode_off: {
    tr: 'Belediyeniz yapay zekâ kullanımını kapatmış.',
    en: 'Your municipality has turned the model off.',
  },
  insufficient_credits: {
    tr: 'Belediyenizin kredisi bitti. İşletmeciden kredi yüklemesini isteyin.',
    en: 'Your municipality has no credits left. Ask the operator for a top-up.',
  },
  daily_cap: {
    tr: 'Günlük kredi sınırınıza ulaştınız. Sınır gece yarısı yenilenir.',
    en: 'You have reached your daily cap of credits. It starts anew at midnight.',
  },
  provider_down: {
    tr: 'Modele şu anda ulaşılamıyor. Biraz sonra yeniden deneyin.',
    en: 'The model cannot be reached just now. Try again shortly.',
  },
  bad_reply: {
    tr: 'Modelin yanıtı denetimden geçemediği için kullanılmadı.',
    en: 'The model’s reply failed its checks, and was not used.',
  },
  refused: { tr: 'Model bu isteği yanıtlamadı.', en: 'The model declined to answer this.' },
  aborted: { tr: 'İstek durduruldu.', en: 'The request was stopped.' },
} as const satisfies Record<string, Localized>;

export type FallbackReason = keyof typeof FALLBACK_TEXTS;

export const fallbackReasonSchema = z
  .enum(Object.keys(FALLBACK_TEXTS) as [FallbackReason, ...FallbackReason[]])
  .meta({ id: 'FallbackReason' });

export interface Fallback {
  readonly ok: false;
  readonly reason: FallbackReason;
}

/** For a route that only a model can serve. */
export function modelUnavailable(reason: FallbackReason): Problem {
  const isAboutCredits = reason === 'insufficient_credits' || reason === 'daily_cap';
  return new Problem(isAboutCredits ? 402 : 503, reason, FALLBACK_TEXTS[reason]);
}
