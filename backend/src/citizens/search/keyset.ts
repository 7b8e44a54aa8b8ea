import { isDay } from '@kutuk/locale/calendar';
import type { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { CitizenEntity } from '../record/entities/citizen.entity.js';
import type { Sort } from './sorts.js';
import { isText, isTuple, type KeyCheck, readCursor } from '../../platform/http/paging.js';
import { isId } from '../../platform/ids.js';

interface Ordering {
  /** The columns to sort by, which are the key of an index on `citizens`. */
  readonly columns: readonly string[];
  /** The same key as SQL expressions that are never null. */
  readonly expressions: readonly string[];
  readonly keyOf: (row: CitizenEntity) => string[];
  readonly isKey: KeyCheck<string[]>;
}

function ordering(columns: string[], keyOf: Ordering['keyOf'], isKey: Ordering['isKey']): Ordering {
  const expressions = columns.map((column) =>
    column === 'birth_date' ? `coalesce(birth_date, 'infinity')` : column,
  );
  return { columns, expressions, keyOf, isKey };
}

const isNameKey = isTuple(isText, isText, isId);
const isBirthDate = (value: unknown): value is string =>
  isText(value) && (value === 'infinity' || isDay(value));

export const ORDERINGS: Readonly<Record<Sort, Ordering>> = {
  familyName: ordering(
    ['family_sort', 'given_sort', 'id'],
    (row) => [row.familySort, row.givenSort, row.id],
    isNameKey,
  ),
  givenName: ordering(
    ['given_sort', 'family_sort', 'id'],
    (row) => [row.givenSort, row.familySort, row.id],
    isNameKey,
  ),
  birthDate: ordering(
    ['birth_date', 'id'],
    (row) => [row.birthDate ?? 'infinity', row.id],
    isTuple(isBirthDate, isId),
  ),
  createdAt: ordering(['id'], (row) => [row.id], isTuple(isId)),
};

/** The `WHERE` condition and `ORDER BY` list of the page that follows the cursor. */
export function keysetSql(
  { sort, order, cursor }: { sort: Sort; order: 'asc' | 'desc'; cursor?: string },
  sql: SqlParameters,
): { after: string; orderBy: string } {
  const { expressions, isKey } = ORDERINGS[sort];
  const key = readCursor(cursor, isKey)?.map((part) => sql.add(part));
  return {
    after: key ? `(${expressions.join(', ')}) ${order === 'asc' ? '>' : '<'} (${key.join(', ')})` : 'true',
    orderBy: expressions.map((expression) => `${expression} ${order}`).join(', '),
  };
}
