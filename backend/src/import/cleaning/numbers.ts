import { isMaskedNationalId, isValidNationalId } from '@kutuk/locale/national-id';
import { parsePhone } from '@kutuk/locale/phone';
import { UNREADABLE, type Cleaned } from './cell-text.js';

const DIGITS = /^\d+$/;
const SCIENTIFIC = /^(\d)(?:[.,](\d+))?E\+?(\d{1,2})$/i;
const GROUPED = /^\d{1,3}([., ])\d{3}(?:\1\d{3})*$/;
const ZEROS = /^0+$/;
const LONGEST_NUMBER = 60;

/** Full-width and Arabic digits as ASCII ones, and every dash as a hyphen. */
export function plainDigits(text: string): string {
  if (/^[\x20-\x7e]*$/.test(text)) return text;
  return text
    .normalize('NFKC')
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u2010-\u2015\u2212]/g, '-');
}

/** Takes off what a spreadsheet puts on a whole number: an apostrophe, `.0`, thousands marks. */
export function bareNumber(text: string): string {
  if (text.length > LONGEST_NUMBER || DIGITS.test(text)) return text;
  const bare = plainDigits(text).replace(/^['’`]|^="(.*)"$/, '$1');
  const whole = bare.replace(/(?<=^\d+|^\d{1,3}(?:[., ]\d{3})+)[.,]0{1,2}$/, '');
  if (GROUPED.test(whole)) return whole.replace(/\D/g, '');
  const scientific = expand(whole);
  return scientific?.missingDigits === 0 ? scientific.digits : whole;
}

/** `1,23457E+10` as digits, and how many of them the notation did not give. */
function expand(text: string): { digits: string; missingDigits: number } | undefined {
  const [, first, fraction = '', exponent] = SCIENTIFIC.exec(text) ?? [];
  const places = Number(exponent);
  if (!first || /[^0]/.test(fraction.slice(places))) return undefined;
  return {
    digits: first + fraction.slice(0, places).padEnd(places, '0'),
    missingDigits: Math.max(places - fraction.length, 0),
  };
}

/** Such as `*********18`, in our own exports and in published lists. */
export const isMasked = (text: string): boolean =>
  /^\d* ?(?:\*{2,}|[xX•]{4,}) ?\d*$/.test(text) || isMaskedNationalId(text);

/** A number that fails its checksum, or is another country's, stays: the register flags it. */
export function cleanNationalId(text: string): Cleaned {
  if (text.length === 11 && text[0] !== '0' && DIGITS.test(text)) return text;
  if (isMasked(text)) return null;
  const bare = bareNumber(text.replace(/^T\.? ?C\.? ?(?:(?:kimlik )?no)?[ :.]*(?=\d{11}$)/i, ''));
  if (SCIENTIFIC.test(bare)) {
    // Some programs drop only final zeros. Those are the check digits, which prove that nothing else went.
    const number = expand(bare);
    return number && number.missingDigits <= 2 && isValidNationalId(number.digits)
      ? number.digits
      : UNREADABLE;
  }
  const compact = bare.replace(/[ .-]/g, '');
  if (ZEROS.test(compact)) return null;
  if (/^\d{11}$/.test(compact)) return compact;
  const isIdentifier = /^[A-Za-z\d][A-Za-z\d ./-]*$/.test(bare) && /\d/.test(bare) && !/[a-z]{3}/.test(bare);
  return isIdentifier ? bare : UNREADABLE;
}

/** E.164 where it parses, and as typed where not. */
export function cleanPhone(text: string): Cleaned {
  const parsed = parsePhone(text);
  if (parsed) return parsed;
  const bare = bareNumber(text.replace(/^(?:tel|cep|gsm|ev)[ .:]*/i, ''));
  if (SCIENTIFIC.test(bare)) return UNREADABLE;
  // This is a form's input mask that nobody filled in.
  if (/^(?:\+90)?[0 ()_-]*$/.test(bare)) return null;
  return parsePhone(bare) ?? text;
}

/** `padZero` gives back the zero that Excel drops from the codes of the first nine provinces. */
export function cleanPostalCode(text: string, padZero: boolean): Cleaned {
  const bare = bareNumber(text);
  if (!DIGITS.test(bare)) return text;
  if (ZEROS.test(bare)) return null;
  return padZero && bare.length === 4 && bare[0] !== '0' ? `0${bare}` : bare;
}

/** A record number may hold any marks, so only what is surely a spreadsheet's doing comes off. */
export function cleanExternalId(text: string): Cleaned {
  if (/^\d[.,]\d+E\+\d\d$/i.test(text)) return DIGITS.test(bareNumber(text)) ? bareNumber(text) : UNREADABLE;
  return text;
}
