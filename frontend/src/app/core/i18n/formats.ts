import type { Language } from '@kutuk/locale/language';

export const LOCALES: Record<Language, string> = { tr: 'tr-TR', en: 'en-GB' };

function perLanguage<T>(create: (locale: string) => T): Record<Language, T> {
  return { tr: create(LOCALES.tr), en: create(LOCALES.en) };
}

const DATE = { day: '2-digit', month: '2-digit', year: 'numeric' } as const;
const TIME = { hour: '2-digit', minute: '2-digit' } as const;
const MOMENTS = {
  date: perLanguage((locale) => new Intl.DateTimeFormat(locale, DATE)),
  time: perLanguage((locale) => new Intl.DateTimeFormat(locale, TIME)),
  minute: perLanguage((locale) => new Intl.DateTimeFormat(locale, { ...DATE, ...TIME })),
  second: perLanguage((locale) => new Intl.DateTimeFormat(locale, { ...DATE, ...TIME, second: '2-digit' })),
};
const NUMBERS = perLanguage((locale) => new Intl.NumberFormat(locale, { maximumFractionDigits: 2 }));
const FRACTIONS = perLanguage(
  (locale) => new Intl.NumberFormat(locale, { minimumFractionDigits: 2, maximumFractionDigits: 20 }),
);

export type MomentStyle = keyof typeof MOMENTS;

/** `1990-01-31` as `31.01.1990`. It is rearranged as text, so no time zone can move it. */
export function formatDay(day: string, language: Language): string {
  const parts = /^(\d{4})-(\d{2})-(\d{2})$/.exec(day);
  return parts ? [parts[3], parts[2], parts[1]].join(language === 'tr' ? '.' : '/') : day;
}

/** An instant, in the reader's time zone. */
export function formatMoment(
  moment: string | number | Date,
  language: Language,
  style: MomentStyle = 'minute',
): string {
  const date = new Date(moment);
  return Number.isNaN(date.getTime()) ? String(moment) : MOMENTS[style][language].format(date);
}

export function formatAmount(value: number, language: Language): string {
  return NUMBERS[language].format(value);
}

/** A stored number with all of its digits, such as `26.579,50`. Round a computed one with `formatAmount` instead. */
export function formatNumber(value: number, language: Language): string {
  return (Number.isInteger(value) ? NUMBERS : FRACTIONS)[language].format(value);
}

/** A share between 0 and 1, as `%12,5` or `12.5%`. */
export function formatShare(share: number, language: Language, digits = 1): string {
  return share.toLocaleString(LOCALES[language], { style: 'percent', maximumFractionDigits: digits });
}

/** Stands for a value that is empty or unknown, on every screen. */
export const NO_VALUE = '—';

/** Writes a Turkish number as it is dialled, such as 0532 123 45 67. Any other text stays as it is. */
export function formatPhone(text: string): string {
  return text.replace(/^\+90(\d{3})(\d{3})(\d{2})(\d{2})$/, '0$1 $2 $3 $4');
}
