import type { Localized } from '@kutuk/locale/language';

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
    tr: 'Belediyenizin kredisi bitti. Sistem yöneticisinden kredi yüklemesini isteyin.',
    en: 'Your municipality has no credits left. Ask the operator for a top-up.',
  },
  daily_cap: {
    tr: 'Günlük kredi sınırınıza ulaştınız. Sınır gece yarısı yenilenir.',
    en: 'You have reached your daily cap of credits. It starts anew at midnight.',
  },
  provider_down: {
    tr: 'Yapay zekâya şu anda ulaşılamıyor. Biraz sonra yeniden deneyin.',
    en: 'The model cannot be reached just now. Try again shortly.',
  },
  bad_reply: {
    tr: 'Yapay zekânın yanıtı denetimden geçemediği için kullanılmadı.',
    en: 'The model’s reply failed its checks, and was not used.',
  },
  refused: { tr: 'Yapay zekâ bu isteği yanıtlamadı.', en: 'The model declined to answer this.' },
  aborted: { tr: 'İstek durduruldu.', en: 'The request was stopped.' },
} as const satisfies Record<string, Localized>;

export const LABELS = {
  prompt: { tr: 'Özellik', en: 'The feature' },
  outcome: { tr: 'Sonuç', en: 'The outcome' },
} as const satisfies Record<string, Localized>;

export const HOLDER_TITLES = {
  texts: { tr: 'Yapay zekâ modeline gönderilenler', en: 'What was sent to a model' },
  calls: { tr: 'Yapay zekâ isteklerinin listesi', en: 'The list of model calls' },
} as const satisfies Record<string, Localized>;

/** The headings and values of the model calls in a resident’s access file. */
export const ACCESS_FILE_TEXTS = {
  sentAt: { tr: 'Gönderim zamanı', en: 'Sent' },
  purpose: { tr: 'Amaç', en: 'Purpose' },
  model: { tr: 'Model', en: 'Model' },
  values: { tr: 'Kişisel veriler', en: 'Personal values' },
  private: { tr: 'Tanınanlar gizlenerek gönderildi', en: 'Hidden where they were recognised' },
  full: {
    tr: 'Kimlik numarası dışında açık gönderildi',
    en: 'Sent as they are, but for the identity number',
  },
} satisfies Record<string, Localized>;
