import type { Localized } from '@kutuk/locale/language';

/** What requests' fields are called in validation messages. */
export const LABELS = {
  question: { tr: 'Soru', en: 'The question' },
} as const satisfies Record<string, Localized>;
