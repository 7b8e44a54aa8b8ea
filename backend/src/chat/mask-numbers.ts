import { isValidNationalId, maskNationalId } from '../locale/national-id.js';

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;
/** Eleven digits, perhaps in groups. A phone starts with 0 or +, or has ten. */
const ELEVEN_DIGITS = /(?<![\d+])[1-9](?:[ .-]?\d){10}(?!\d)/;
const CANDIDATES = new RegExp(`${UUID.source}|${ELEVEN_DIGITS.source}`, 'gi');

/** Identity numbers are kept only encrypted, so one that is typed into a chat is stored masked. */
export function maskNumbers(text: string): string {
  return text.replace(CANDIDATES, (candidate) => {
    const digits = candidate.replace(/[ .-]/g, '');
    // Only the checksum tells a number in groups from a few figures that stand side by side.
    return digits === candidate || isValidNationalId(digits) ? maskNationalId(digits) : candidate;
  });
}

export function maskNumbersIn<Json>(value: Json): Json {
  if (typeof value === 'string') return maskNumbers(value) as Json;
  if (typeof value === 'number' && /^\d{11}$/.test(String(value))) return maskNumbers(String(value)) as Json;
  if (Array.isArray(value)) return value.map(maskNumbersIn) as Json;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, maskNumbersIn(one)])) as Json;
}
