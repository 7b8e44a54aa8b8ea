import { z } from 'zod';
import { CITIZEN_FIELDS, type CitizenField } from '../catalogue/index.js';
import { citizenFieldsSchema, citizenSchema } from '../citizens/index.js';
import { pageQuerySchema, pageSchema } from '../platform/http/paging.js';
import { idSchema } from '../platform/http/route.decorators.js';
import { TOPICS } from './matching/clues.js';
import { CAUTIONS, VERDICTS } from './matching/judge.js';
import { AGREEMENTS } from './review/compare-fields.js';
import { CONFIDENCES, SIDES } from './review/suggest-merge.js';
import { SCAN_STATUSES } from './scans/scan.entity.js';

function forEachField<Schema extends z.ZodType>(schema: Schema): z.ZodObject<Record<CitizenField, Schema>> {
  return z.object(
    Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, schema])) as Record<CitizenField, Schema>,
  );
}

export const createdSchema = z.object({ id: z.string() });

export const scanSchema = z
  .object({
    id: z.string(),
    status: z.enum(SCAN_STATUSES),
    progress: z.number().describe('From 0 to 1'),
    records: z.number().nullable(),
    createdAt: z.date(),
    finishedAt: z.date().nullable(),
  })
  .meta({ id: 'DuplicateScan' });
export type Scan = z.output<typeof scanSchema>;

export const summarySchema = z
  .object({ likely: z.number(), possible: z.number(), scan: scanSchema.nullable() })
  .meta({ id: 'DuplicateSummary' });
export type Summary = z.output<typeof summarySchema>;

const judgement = {
  score: z.number().describe('The estimated chance that the two are one person, from 0 to 1'),
  verdict: z.enum(VERDICTS),
};

const pairSchema = z
  .object({ id: z.string(), a: citizenSchema, b: citizenSchema, ...judgement })
  .meta({ id: 'DuplicatePair' });
export type Pair = z.output<typeof pairSchema>;
export const pairPageSchema = pageSchema(pairSchema).meta({ id: 'DuplicatePairPage' });

export const pairQuerySchema = pageQuerySchema.extend({ verdict: z.enum(VERDICTS).optional() });
export type PairQuery = z.output<typeof pairQuerySchema>;

export const reviewSchema = pairSchema
  .extend({
    caution: z.enum(CAUTIONS).nullable(),
    evidence: z
      .array(z.object({ topic: z.enum(TOPICS), weight: z.number() }))
      .describe('What each field counted for or against, in bits'),
    agreements: forEachField(z.enum(AGREEMENTS)),
    suggestion: z.object({
      keep: z.enum(SIDES),
      choices: forEachField(z.enum(SIDES)),
      conflicts: z.array(z.enum(CITIZEN_FIELDS)),
      confidence: z.enum(CONFIDENCES),
      reason: z.string(),
    }),
  })
  .meta({ id: 'PairReview' });
export type Review = z.output<typeof reviewSchema>;

export const dismissalSchema = z
  .object({
    id: z.string(),
    a: citizenSchema,
    b: citizenSchema,
    dismissedBy: z.string().nullable(),
    createdAt: z.date(),
  })
  .meta({ id: 'DismissedPair' });
export type Dismissal = z.output<typeof dismissalSchema>;
export const dismissalPageSchema = pageSchema(dismissalSchema).meta({ id: 'DismissedPairPage' });

export const checkSchema = z.strictObject({
  values: citizenFieldsSchema,
  citizenId: idSchema.optional().describe('The record that is being edited'),
});
export type Check = z.output<typeof checkSchema>;

export const lookalikesSchema = z
  .object({ items: z.array(z.object({ citizen: citizenSchema, ...judgement })) })
  .meta({ id: 'Lookalikes' });
export type LookalikeList = z.output<typeof lookalikesSchema>;
