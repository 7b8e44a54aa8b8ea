import { z } from 'zod';
import { type Filter, MAX_KEY_LENGTH, OPERATORS } from './filter.js';
import { periodSchema } from './period.js';

const text = z.string().max(500);
const value = z.union([text, z.number(), z.array(text).min(1).max(200)]);
const period = periodSchema.optional();

function treeOf(condition: z.ZodType): z.ZodType<Filter, Filter> {
  const tree: z.ZodType = z
    .lazy(() =>
      z.union([
        condition,
        z.strictObject({ all: z.array(tree).max(50) }),
        z.strictObject({ any: z.array(tree).max(50) }),
        z.strictObject({ not: tree }),
      ]),
    )
    .meta({ id: 'Filter' });
  return tree as z.ZodType<Filter, Filter>;
}

/** The shape of a filter. Its fields differ between tenants, so `Catalogue.faultsOf` checks the rest. */
export const filterSchema = treeOf(
  z
    .strictObject({
      field: z.string().max(MAX_KEY_LENGTH).describe('The key of a field'),
      operator: z.enum(OPERATORS),
      // Replies hold filters too, and their values keep the types that released programs know.
      value: z
        .preprocess((sent) => (typeof sent === 'boolean' ? String(sent) : sent), value)
        .optional()
        .describe('Yes and no are "true" and "false". A request may also send them as booleans'),
      period,
    })
    .meta({ id: 'Condition' }),
);
