import { REGISTER_TIME_ZONE } from '@kutuk/locale/calendar';

/** Collects the values of a statement that is put together from parts. */
export class SqlParameters {
  readonly values: unknown[] = [];

  /** Returns the value's placeholder. */
  add(value: unknown): string {
    return `$${this.values.push(value)}`;
  }
}

/** Makes text stand for itself in a `LIKE` pattern. */
export function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

/** The moment at which a day begins in the register's time zone. */
export function startOfDaySql(day: string): string {
  return `(${day}::date::timestamp AT TIME ZONE '${REGISTER_TIME_ZONE}')`;
}
