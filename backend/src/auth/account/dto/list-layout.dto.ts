import { z } from 'zod';
import { MAX_KEY_LENGTH } from '../../../catalogue/index.js';

const key = z.string().regex(/^\w+$/).max(MAX_KEY_LENGTH);

/** The keys are not checked against the catalogue, because a field may be retired at any time afterwards. */
export const listLayoutSchema = z
  .strictObject({
    columns: z.array(key).max(300).describe('The keys of fields, in order'),
    sort: key,
    order: z.enum(['asc', 'desc']),
  })
  .meta({ id: 'ListLayout' });

/** How a user has arranged the residents' list. */
export type ListLayout = z.infer<typeof listLayoutSchema>;
