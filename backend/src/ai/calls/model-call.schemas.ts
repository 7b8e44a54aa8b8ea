import { z } from 'zod';
import { pageQuerySchema, pageSchema } from '../../platform/http/paging.js';
import { fallbackReasonSchema } from '../fallback.js';
import { ERROR_CODES } from '../providers/provider.js';

const callFields = {
  id: z.string(),
  createdAt: z.date(),
  actorName: z.string().nullable(),
  prompt: z.string(),
  label: z.string(),
  version: z.number(),
  mode: z.enum(['private', 'full']),
  provider: z.string(),
  model: z.string(),
  outcome: z.enum(['ok', 'unfinished', ...ERROR_CODES]),
  inputTokens: z.number(),
  cachedTokens: z.number().describe('The part of the input that the provider read from its cache'),
  outputTokens: z.number(),
  durationMs: z.number().nullable(),
  costUsd: z.number().nullable().describe('Estimated from list prices, where they are known'),
  credits: z.number().describe('An answer of several calls is charged with its last'),
};

const modelCallSchema = z.object(callFields).meta({ id: 'ModelCall' });
export type ModelCall = z.output<typeof modelCallSchema>;

export const modelCallPageSchema = pageSchema(modelCallSchema).meta({ id: 'ModelCallPage' });

export const modelCallDetailSchema = z
  .object({
    ...callFields,
    request: z
      .string()
      .nullable()
      .describe('The body as it was posted; null once erased or past its retention'),
    reply: z.string().nullable().describe('The reply’s parts as JSON, before placeholders were put back'),
  })
  .meta({ id: 'ModelCallDetail' });
export type ModelCallDetail = z.output<typeof modelCallDetailSchema>;

export const modelCallQuerySchema = pageQuerySchema.extend({
  prompt: z.string().max(100).optional(),
  outcome: z.enum(['ok', 'failed']).optional(),
});
export type ModelCallQuery = z.output<typeof modelCallQuerySchema>;

export const modelStatusSchema = z
  .object({
    obstacle: fallbackReasonSchema.optional().describe('Why a call by this user would not reach a model now'),
    prompts: z.array(
      z.object({
        id: z.string(),
        label: z.string(),
        version: z.number(),
        credits: z.number(),
        model: z.string(),
      }),
    ),
  })
  .meta({ id: 'ModelStatus' });
export type ModelStatus = z.output<typeof modelStatusSchema>;
