import { maskValidNumbers } from '@kutuk/locale/mask-numbers';
import { CITIZEN_FIELDS, type CitizenField } from '../../catalogue/index.js';
import type { CleanRecord } from '../cleaning/row-cleaner.js';

const NUMBER_LENGTH = 11;

const CHECKED_FIELDS = CITIZEN_FIELDS.filter(
  (field) => !['nationalId', 'birthDate', 'gender', 'status'].includes(field),
);
/** One in a hundred of their own values passes the checksum by chance, so only the row's number counts there. */
const NUMERIC_FIELDS: readonly CitizenField[] = ['externalId', 'phone'];

/**
 * Only the identity number's own field is encrypted, so a number in any other is masked: a spouse's in
 * an extra column, say, or the row's own in a shifted cell. Says whether there was one.
 */
export function maskStrayNumbers({ values, custom, unreadable }: CleanRecord): boolean {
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
    put(values, field, text, maskValidNumbers(text));
  }
  for (const cells of [values.extra, custom, unreadable]) {
    if (!cells) continue;
    for (const [key, text] of Object.entries(cells)) {
      if (typeof text === 'string') put(cells, key, text, maskValidNumbers(text));
    }
  }
  return isMasked;
}
