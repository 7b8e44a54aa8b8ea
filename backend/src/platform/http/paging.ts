import { invalidField } from '../validation/invalid-request.js';
import { FOREIGN_CURSOR } from '../validation/validation.messages.js';

export interface PageQuery {
  limit: number;
  cursor?: string;
}

export interface Page<Item> {
  items: Item[];
  total: number;
  nextCursor: string | null;
}

/** Makes a page from up to `limit + 1` rows; the extra row only shows that more follow. */
export function toPage<Row>(
  rows: Row[],
  total: number,
  limit: number,
  keyOf: (row: Row) => unknown,
): Page<Row> {
  const items = rows.slice(0, limit);
  const last = rows.length > limit ? items.at(-1) : undefined;
  return { items, total, nextCursor: last === undefined ? null : writeCursor(keyOf(last)) };
}

export function writeCursor(key: unknown): string {
  return Buffer.from(JSON.stringify(key)).toString('base64url');
}

export function mapPage<Row, Item>(page: Page<Row>, present: (row: Row) => Item): Page<Item> {
  return { ...page, items: page.items.map(present) };
}

/** Tells whether a value from a cursor is a key of this list. */
export type KeyCheck<Key> = (value: unknown) => value is Key;

export const isText = (value: unknown): value is string => typeof value === 'string';
export const isNumber = (value: unknown): value is number => Number.isFinite(value);
export const isInteger = (value: unknown): value is number => Number.isSafeInteger(value);
export const isInt32 = (value: unknown): value is number => isInteger(value) && value === (value | 0);

/** The check for a key of several parts, such as `isTuple(isNumber, isId)`. */
export function isTuple<Parts extends unknown[]>(
  ...checks: { [I in keyof Parts]: KeyCheck<Parts[I]> }
): KeyCheck<Parts> {
  return (value): value is Parts =>
    Array.isArray(value) &&
    value.length === checks.length &&
    checks.every((check, index) => check(value[index]));
}

function decodeCursor(cursor: string): unknown {
  try {
    return JSON.parse(Buffer.from(cursor, 'base64url').toString());
  } catch {
    return undefined;
  }
}

/** The key that `toPage` put in a cursor, or undefined on the first page. */
export function readCursor<Key>(cursor: string | undefined, isKey: KeyCheck<Key>): Key | undefined {
  if (!cursor) return undefined;
  const key = decodeCursor(cursor);
  if (isKey(key)) return key;
  throw invalidField('cursor', FOREIGN_CURSOR);
}
