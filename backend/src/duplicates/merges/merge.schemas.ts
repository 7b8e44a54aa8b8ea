import { z } from 'zod';
import { CITIZEN_FIELDS } from '../../catalogue/index.js';
import { citizenFieldsSchema, citizenSchema } from '../../citizens/index.js';
import { pageSchema } from '../../platform/http/paging.js';
import { idSchema } from '../../platform/http/route.decorators.js';

export const MOST_IN_BULK = 200;

const recordId = idSchema.toLowerCase();
const twoRecords = z.strictObject({
  keepId: recordId,
  removeId: recordId,
  keepVersion: z.number().int().describe('Refuses the merge if the record has changed since this version'),
  removeVersion: z.number().int(),
});

export const mergeRequestSchema = twoRecords
  .partial({ keepVersion: true, removeVersion: true })
  .extend({
    take: z.array(z.enum(CITIZEN_FIELDS)).optional().describe('Fields to copy from the removed record'),
    fields: citizenFieldsSchema.optional(),
  })
  .meta({ id: 'MergeRequest' });
export type MergeRequest = z.output<typeof mergeRequestSchema>;

const named = citizenSchema.pick({ id: true, externalId: true, givenName: true, familyName: true });

const mergeSchema = z
  .object({
    id: z.string(),
    kept: named,
    removed: named,
    batchId: z.string().nullable().describe('The bulk merge that it was part of'),
    mergedBy: z.string().nullable(),
    createdAt: z.date(),
    undoneAt: z.date().nullable(),
  })
  .meta({ id: 'Merge' });
export type Merge = z.output<typeof mergeSchema>;
export const mergePageSchema = pageSchema(mergeSchema).meta({ id: 'MergePage' });

export const bulkPreviewSchema = z
  .object({
    items: z.array(
      z.object({
        id: z.string(),
        keep: citizenSchema,
        remove: citizenSchema,
        take: z.array(z.enum(CITIZEN_FIELDS)),
      }),
    ),
    hasMore: z.boolean(),
  })
  .meta({ id: 'BulkMergePreview' });
export type BulkPreview = z.output<typeof bulkPreviewSchema>;

export const bulkRequestSchema = z.strictObject({ pairs: z.array(twoRecords).min(1).max(MOST_IN_BULK) });
export type BulkRequest = z.output<typeof bulkRequestSchema>;

export const bulkResultSchema = z.object({ id: z.string(), merged: z.number(), skipped: z.number() });
export type BulkResult = z.output<typeof bulkResultSchema>;
