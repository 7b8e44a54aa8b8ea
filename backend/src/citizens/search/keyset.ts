import { z } from 'zod';
import { isDay } from '@kutuk/locale/calendar';
import type { SqlParameters } from '../../platform/database/sql-parameters.js';
import { readCursor } from '../../platform/http/paging.js';
import { idSchema } from '../../platform/http/route.decorators.js';
import type { CitizenEntity } from '../record/citizen.entity.js';
import type { Sort } from './search.schemas.js';

interface Ordering {
  /** The key of an index on `citizens`. */
  readonly expressions: readonly string[];
  /** Those that the expressions read. */
  readonly columns: string;
  readonly keyOf: (row: CitizenEntity) => string[];
  readonly keySchema: z.ZodType<string[]>;
}

const nameKeySchema = z.tuple([z.string(), z.string(), idSchema]);

export const ORDERINGS: Readonly<Record<Sort, Ordering>> = {
  familyName: {
    expressions: ['family_sort', 'given_sort', 'id'],
    columns: 'family_sort, given_sort, id',
    keyOf: (row) => [row.familySort, row.givenSort, row.id],
    keySchema: nameKeySchema,
  },
  givenName: {
    expressions: ['given_sort', 'family_sort', 'id'],
    columns: 'given_sort, family_sort, id',
    keyOf: (row) => [row.givenSort, row.familySort, row.id],
    keySchema: nameKeySchema,
  },
  birthDate: {
    expressions: [`coalesce(birth_date, 'infinity')`, 'id'],
    columns: 'birth_date, id',
    keyOf: (row) => [row.birthDate ?? 'infinity', row.id],
    keySchema: z.tuple([z.string().refine((day) => day === 'infinity' || isDay(day)), idSchema]),
  },
  createdAt: { expressions: ['id'], columns: 'id', keyOf: (row) => [row.id], keySchema: z.tuple([idSchema]) },
};

/** The `WHERE` condition and `ORDER BY` list of the page that follows the cursor. */
export function keysetSql(
  { sort, order, cursor }: { sort: Sort; order: 'asc' | 'desc'; cursor?: string },
  sql: SqlParameters,
): { after: string; orderBy: string } {
  const { expressions, keySchema } = ORDERINGS[sort];
  const key = readCursor(cursor, keySchema)?.map((part) => sql.add(part));
  return {
    after: key ? `(${expressions.join(', ')}) ${order === 'asc' ? '>' : '<'} (${key.join(', ')})` : 'true',
    orderBy: expressions.map((expression) => `${expression} ${order}`).join(', '),
  };
}
