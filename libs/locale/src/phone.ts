import { parsePhoneNumberFromString } from 'libphonenumber-js/min';

const PUNCTUATION = /[\s().\-/]/g;
const TURKISH_NUMBER = /^(?:\+90|0090|90)?0?([2-58]\d{9})$/;

/** The number in E.164, or null when it is not a phone number. Without a country code it is Turkish. */
export function parsePhone(text: string): string | null {
  const compact = text.replace(PUNCTUATION, '');
  // The library takes some microseconds a number, so the usual Turkish spellings bypass it.
  const national = TURKISH_NUMBER.exec(compact)?.[1];
  if (national) return `+90${national}`;
  if (!/^(\+|00)\d{7,15}$/.test(compact)) return null;
  const parsed = parsePhoneNumberFromString(compact, 'TR');
  return parsed?.isValid() ? parsed.number : null;
}
