// Identity numbers are kept only encrypted, so one that occurs in any other text is masked before it is stored.
import { isValidNationalId, maskNationalId } from './national-id.js';

const MAY_HOLD_NUMBER = /\d(?:[ .,-]?\d){10}/;
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;
/** Eleven digits, perhaps in groups. A phone starts with 0 or +, or has ten. */
const ELEVEN_DIGITS = /(?<![\d+])[1-9](?:[ .,-]?\d){10}(?!\d)/;
const CANDIDATES = new RegExp(`(?<id>${UUID.source})|${ELEVEN_DIGITS.source}`, 'gi');

function maskWhere(text: string, isNumber: (digits: string, written: string) => boolean): string {
  if (!MAY_HOLD_NUMBER.test(text)) return text;
  const candidates = new RegExp(CANDIDATES);
  let masked = '';
  let copiedTo = 0;
  for (let match = candidates.exec(text); match; match = candidates.exec(text)) {
    if (match.groups?.id) continue;
    const digits = match[0].replace(/\D/g, '');
    if (isNumber(digits, match[0])) {
      masked += text.slice(copiedTo, match.index) + maskNationalId(digits);
      copiedTo = candidates.lastIndex;
    } else {
      // The number may begin at a later group, for example after a house number.
      candidates.lastIndex = match.index + 1;
    }
  }
  return masked + text.slice(copiedTo);
}

/** For a resident's own data, where other numbers must survive: masks only what passes the checksum. */
export function maskValidNumbers(text: string): string {
  return maskWhere(text, isValidNationalId);
}

/**
 * For typed text. A mistyped number still gives a person away, so eleven digits in a row are enough;
 * only the checksum tells a number in groups from a few figures that stand side by side.
 */
export function maskNumbers(text: string): string {
  return maskWhere(text, (digits, written) => digits === written || isValidNationalId(digits));
}

/** For text that was meant as a number, and may be most of one: a search, or a damaged cell of that column. */
export function maskLongNumbers(text: string): string {
  return maskNumbers(text).replace(/\d(?: ?\d){8,}/g, (written) =>
    maskNationalId(written.replaceAll(' ', '')),
  );
}

/** Masks every text in a JSON value. A record number may have eleven digits, so it is masked only if it passes the checksum. */
export function maskNumbersIn<Json>(value: Json): Json {
  if (typeof value === 'string') return maskNumbers(value) as Json;
  if (typeof value === 'number' && /^\d{11}$/.test(String(value))) return maskNumbers(String(value)) as Json;
  if (Array.isArray(value)) return value.map(maskNumbersIn) as Json;
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const entries = Object.entries(value).map(([key, one]: [string, unknown]) => [
    key,
    key === 'externalId' && typeof one === 'string' ? maskValidNumbers(one) : maskNumbersIn(one),
  ]);
  return Object.fromEntries(entries) as Json;
}
