import { z } from 'zod';
import { fallbackReasonSchema } from '../ai/index.js';
import { CITIZEN_FIELDS, filterSchema } from '../catalogue/index.js';
import { citizenPageSchema } from '../citizens/index.js';
import { pageQuerySchema } from '../platform/http/paging.js';
import { GROUPINGS, INTENTS, MAX_GROUPINGS, MAX_QUESTION_LENGTH } from './question.js';

export const groupBySchema = z.array(z.enum(GROUPINGS).meta({ id: 'Grouping' })).max(MAX_GROUPINGS);

export const askedSchema = z.strictObject({ text: z.string().trim().min(1).max(MAX_QUESTION_LENGTH) });
export type Asked = z.output<typeof askedSchema>;

/** The page may be named in the body as well as in the query. */
export const searchSchema = askedSchema.extend({
  limit: pageQuerySchema.shape.limit.unwrap().optional(),
  cursor: pageQuerySchema.shape.cursor.nullable(),
});
export type Search = z.output<typeof searchSchema>;

export const interpretationSchema = z
  .object({
    intent: z.enum(INTENTS),
    filter: filterSchema,
    groupBy: groupBySchema,
    columns: z.array(z.enum(CITIZEN_FIELDS)),
    notUnderstood: z.array(z.string()).describe('The words that were not used'),
    isAboutResidents: z.boolean(),
    source: z.enum(['rules', 'model']),
    fallback: fallbackReasonSchema.nullable().describe('Why the model did not take what the rules left'),
    notice: z.string().nullable().describe('That reason, for people'),
  })
  .meta({ id: 'Interpretation' });
export type Interpretation = z.output<typeof interpretationSchema>;

export const answerSchema = citizenPageSchema.extend(interpretationSchema.shape).meta({ id: 'SearchAnswer' });
export type Answer = z.output<typeof answerSchema>;
