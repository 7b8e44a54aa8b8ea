import { z } from 'zod';
import { pageSchema } from '../../platform/http/paging.js';
import { REPAIRED_FIELDS } from '../rules/corrections.js';

const FIX_KINDS = ['garbled_letters', 'implied_province'] as const;
export type FixKind = (typeof FIX_KINDS)[number];

const FIX_STATUSES = ['running', 'done', 'failed', 'undoing', 'undone'] as const;
export type FixStatus = (typeof FIX_STATUSES)[number];

export const fixRequestSchema = z.object({ kind: z.enum(FIX_KINDS) });
export type FixRequest = z.output<typeof fixRequestSchema>;

export const fixPreviewSchema = z
  .object({
    count: z.number().describe('The records that would change'),
    hasMore: z.boolean().describe('Counting stopped early, so there may be more'),
    examples: z.array(
      z.object({
        id: z.string(),
        givenName: z.string().nullable(),
        familyName: z.string().nullable(),
        district: z.string().nullable(),
        changes: z.array(
          z.object({ field: z.enum(REPAIRED_FIELDS), before: z.string().nullable(), after: z.string() }),
        ),
      }),
    ),
  })
  .meta({ id: 'BulkFixPreview' });
export type FixPreview = z.output<typeof fixPreviewSchema>;

export const bulkFixSchema = z
  .object({
    id: z.string(),
    kind: z.enum(FIX_KINDS),
    status: z.enum(FIX_STATUSES),
    changed: z.number(),
    restored: z.number().describe('By an undo, which leaves alone the records that were changed since'),
    actorName: z.string().nullable(),
    createdAt: z.date(),
  })
  .meta({ id: 'BulkFix' });
export type BulkFix = z.output<typeof bulkFixSchema>;
export const bulkFixPageSchema = pageSchema(bulkFixSchema).meta({ id: 'BulkFixPage' });
