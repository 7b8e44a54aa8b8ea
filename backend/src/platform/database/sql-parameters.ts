import { REGISTER_TIME_ZONE } from '@kutuk/locale/calendar';
import { TOO_MANY_VALUES } from '../platform.messages.js';
import { invalidField } from '../validation/invalid-request.js';

/** PostgreSQL's protocol counts a statement's values in 16 bits. */
const MAX_VALUES = 65_535;

/** Collects the values of a statement that is put together from parts. */
export class SqlParameters {
  readonly values: unknown[] = [];

  /** Returns the value's placeholder. */
  add(value: unknown): string {
    if (this.values.length === MAX_VALUES) {
      throw invalidField('', TOO_MANY_VALUES);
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
