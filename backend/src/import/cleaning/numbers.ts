import { isMaskedNationalId, isValidNationalId } from '@kutuk/locale/national-id';
import { parsePhone } from '@kutuk/locale/phone';
import { fold } from '@kutuk/locale/text';
import {
  bareNumber,
  type Cleaned,
  expandScientific,
  isScientific,
  isSpreadsheetError,
  meansEmpty,
  UNREADABLE,
} from '../../catalogue/index.js';

const DIGITS = /^\d+$/;
const ZEROS = /^0+$/;

/** Such as `*********18`, in our own exports and in published lists. */
export const isMasked = (text: string): boolean =>
  /^\d* ?(?:\*{2,}|[xX•]{4,}) ?\d*$/.test(text) || isMaskedNationalId(text);

/** `007`, `7.0` and `7` are one household, and 0 is none. */
export function cleanHouseholdNumber(text: string): string | null {
  if (meansEmpty(text) || isSpreadsheetError(text)) return null;
  const bare = fold(bareNumber(text)).replace(/^0+/, '');
  return /[\p{L}\d]/u.test(bare) ? bare : null;
}

/** A number that fails its checksum, or is another country's, stays: the register flags it. */
export function cleanNationalId(text: string): Cleaned {
  if (text.length === 11 && text[0] !== '0' && DIGITS.test(text)) return text;
  if (isMasked(text)) return null;
  const bare = bareNumber(text.replace(/^T\.? ?C\.? ?(?:(?:kimlik )?no)?[ :.]*(?=\d{11}$)/i, ''));
  if (isScientific(bare)) {
    // Some programs drop final zeros. The number is restored only if its checksum then passes.
    const number = expandScientific(bare);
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
  if (isScientific(bare)) return UNREADABLE;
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

/** A record number may hold any characters, so only those that a spreadsheet surely added are removed. */
export function cleanExternalId(text: string): Cleaned {
  if (/^\d[.,]\d+E\+\d\d$/i.test(text)) return DIGITS.test(bareNumber(text)) ? bareNumber(text) : UNREADABLE;
  return text;
}
