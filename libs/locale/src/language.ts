export const LANGUAGES = ['tr', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A text in both languages. The type makes a missing translation a compile error. */
export type Localized = Readonly<Record<Language, string>>;

const NUMBER_FORMATS: Record<Language, Intl.NumberFormat> = {
  tr: new Intl.NumberFormat('tr-TR'),
  en: new Intl.NumberFormat('en-GB'),
};

export function formatNumber(value: number, language: Language): string {
  return NUMBER_FORMATS[language].format(value);
}
