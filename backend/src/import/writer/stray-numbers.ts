import { CITIZEN_FIELDS, type CitizenField } from '../../citizens/record/citizen-fields.js';
import { isValidNationalId, maskNationalId } from '../../locale/national-id.js';
import type { CleanRecord } from '../cleaning/row-cleaner.js';

const NUMBER_LENGTH = 11;
/** Eleven digits, maybe grouped, that are not part of a longer number or of a phone's. */
const ELEVEN_DIGITS = /(?<![\d+])[1-9](?:[ .,-]?\d){10}(?!\d)/g;
const MAY_HOLD_NUMBER = /\d(?:[ .,-]?\d){10}/;

const CHECKED_FIELDS = CITIZEN_FIELDS.filter(
  (field) => !['nationalId', 'birthDate', 'gender', 'status'].includes(field),
);
/** One in a hundred of their own values passes the checksum by chance, so only the row's number counts there. */
const NUMERIC_FIELDS: readonly CitizenField[] = ['externalId', 'phone'];

/** Masks the valid identity numbers in a text. */
export function withoutNumbers(text: string): string {
  if (text.length < NUMBER_LENGTH || !MAY_HOLD_NUMBER.test(text)) return text;
  return text.replace(ELEVEN_DIGITS, (match) => {
    const digits = match.replace(/\D/g, '');
    return isValidNationalId(digits) ? maskNationalId(digits) : match;
  });
}

/**
 * Only the identity number's own field is encrypted, so a number in any other is masked: a spouse's in
 * an extra column, say, or the row's own in a shifted cell. Says whether there was one.
 */
export function maskStrayNumbers({ values, unreadable }: CleanRecord): boolean {
  const own = values.nationalId;
  let isMasked = false;
  const put = (cells: object, key: string, text: string, masked: string): void => {
    if (masked === text) return;
    Reflect.set(cells, key, masked);
    isMasked = true;
  };
  for (const field of CHECKED_FIELDS) {
    const text = values[field];
    if (text === null || text.length < NUMBER_LENGTH) continue;
    if (NUMERIC_FIELDS.includes(field) && !(own && text.includes(own))) continue;
    put(values, field, text, withoutNumbers(text));
  }
  for (const cells of [values.extra, unreadable]) {
    if (cells) for (const [key, text] of Object.entries(cells)) put(cells, key, text, withoutNumbers(text));
  }
  return isMasked;
}
