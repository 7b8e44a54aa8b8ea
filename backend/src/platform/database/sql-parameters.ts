import { REGISTER_TIME_ZONE } from '@kutuk/locale/calendar';
import { invalidField } from '../validation/invalid-request.js';

/** PostgreSQL's protocol counts a statement's values in 16 bits. */
const MAX_VALUES = 65_535;

/** Collects the values of a statement that is put together from parts. */
export class SqlParameters {
  readonly values: unknown[] = [];

  /** Returns the value's placeholder. */
  add(value: unknown): string {
    if (this.values.length === MAX_VALUES) {
      throw invalidField('', {
        tr: 'Süzgeçte çok fazla değer var. Daha az koşulla deneyin.',
        en: 'The filter has too many values. Try fewer conditions.',
      });
    }
    return `$${this.values.push(value)}`;
  }
}

/** Escapes the wildcards of a `LIKE` pattern. */
export function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

/** The moment at which a day begins in the register's time zone. */
export function startOfDaySql(day: string): string {
  return `(${day}::date::timestamp AT TIME ZONE '${REGISTER_TIME_ZONE}')`;
}
