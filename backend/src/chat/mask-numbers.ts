import { maskNationalId } from '../locale/national-id.js';

/** Eleven digits, perhaps in groups. A phone starts with 0 or +, or has ten. */
const NATIONAL_ID = /(?<![\d+]|\d[ .-])[1-9](?:[ .-]?\d){10}(?![ .-]?\d)|(?<![\d+])[1-9]\d{10}(?!\d)/g;

/** Identity numbers are kept only encrypted, so one that is typed into a chat is stored masked. */
export function maskNumbers(text: string): string {
  return text.replace(NATIONAL_ID, (number) => maskNationalId(number.replace(/\D/g, '')));
}

export function maskNumbersIn<Json>(value: Json): Json {
  if (typeof value === 'string') return maskNumbers(value) as Json;
  if (typeof value === 'number' && /^\d{11}$/.test(String(value))) return maskNumbers(String(value)) as Json;
  if (Array.isArray(value)) return value.map(maskNumbersIn) as Json;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, maskNumbersIn(one)])) as Json;
}
