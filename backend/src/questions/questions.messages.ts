import type { Localized } from '@kutuk/locale/language';

/** What requests' fields are called in validation messages. */
export const LABELS = {
  question: { tr: 'Soru', en: 'The question' },
} as const satisfies Record<string, Localized>;

const monthName = (year: number, month: number, language: string): string =>
  new Date(year, month - 1).toLocaleDateString(language, { month: 'long', year: 'numeric' });

/** What a doubtful word was taken for. Each completes the sentence of `guessText`. */
export const READ_AS = {
  spelling: (word: string): Localized => ({ tr: `“${word}”`, en: `“${word}”` }),
  field: (label: string): Localized => ({ tr: `“${label}” alanı`, en: `the field “${label}”` }),
  ages: (low: number, high: number): Localized => ({
    tr: `${low}–${high} yaş`,
    en: `ages ${low} to ${high}`,
  }),
  month: (year: number, month: number): Localized => ({
    tr: monthName(year, month, 'tr'),
    en: monthName(year, month, 'en'),
  }),
  notNeighbourhood: (name: string, level: 'province' | 'district'): Localized => ({
    tr: `${name} Mahallesi değil, ${level === 'province' ? 'il' : 'ilçe'}`,
    en: `the ${level}, and not the ${name} neighbourhood`,
  }),
  allChoices: { tr: 'hepsi birden', en: 'all of them at once' },
  thisYear: { tr: 'bu yıl', en: 'this year' },
  byMean: { tr: 'ortalamaya göre', en: 'by the mean' },
} as const;

export const guessText = (typed: string, readAs: Localized): Localized => ({
  tr: `“${typed}”, ${readAs.tr} diye okundu.`,
  en: `“${typed}” was read as ${readAs.en}.`,
});
