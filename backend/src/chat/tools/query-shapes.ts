// The typed query as a model writes it. The catalogue checks the fields. A change here needs a new version of the chat prompt.
import { z } from 'zod';
import { EVERYONE, filterSchema, MAX_KEY_LENGTH } from '../../catalogue/index.js';
import { HAVING_OPERATORS, MAX_GROUPINGS, MAX_MEASURES, MEASURE_FUNCTIONS } from '../../query/index.js';

const key = z.string().max(MAX_KEY_LENGTH);

export const filterShape = filterSchema.default(EVERYONE);
export const groupByShape = z.array(key).max(MAX_GROUPINGS).default([]);

/** The columns that imports have kept may hold anything, also what a sensitive field would. */
export const columnsShape = z
  .array(key.refine((name) => name !== 'extra', 'Not a field'))
  .max(50)
  .default([]);

export const measuresShape = z
  .array(
    z
      .object({ fn: z.enum(MEASURE_FUNCTIONS), field: key.optional(), filter: filterSchema.optional() })
      .meta({ id: 'Measure' }),
  )
  .max(MAX_MEASURES)
  .default([]);

export const havingShape = z
  .array(z.object({ measure: z.int().min(0), operator: z.enum(HAVING_OPERATORS), value: z.number() }))
  .max(MAX_MEASURES)
  .default([]);

const sortKey = z
  .object({ by: z.union([key, z.int().min(0)]), descending: z.boolean().optional() })
  .meta({ id: 'Order' });

export const ROW_SHAPES = {
  orderBy: z.array(sortKey).max(4).default([]),
  limit: z.int().min(1).max(10_000).optional(),
  onePerHousehold: z.boolean().optional(),
};
