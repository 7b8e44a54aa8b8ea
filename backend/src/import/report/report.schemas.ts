import { z } from 'zod';
import { pageQuerySchema, pageSchema } from '../../platform/http/paging.js';
import { OUTCOMES } from './report-texts.js';

const recordSchema = z
  .object({ id: z.string(), name: z.string(), isInBin: z.boolean() })
  .meta({ id: 'ImportedRecord' });
export type RecordLink = z.output<typeof recordSchema>;

const rowSchema = z
  .object({
    line: z.number(),
    outcome: z.enum(OUTCOMES),
    reasons: z.array(z.object({ code: z.string(), message: z.string() })),
    record: recordSchema.nullable().describe('The record that the row made or matched, while it exists'),
  })
  .meta({ id: 'ImportReportRow' });
export type ReportRow = z.output<typeof rowSchema>;

export const rowPageSchema = pageSchema(rowSchema).meta({ id: 'ImportReportPage' });

export const rowQuerySchema = pageQuerySchema.extend({
  only: z.enum(['updated', 'skipped', 'rejected', 'flagged', 'ignored']).optional(),
});
export type RowQuery = z.output<typeof rowQuerySchema>;

const keptSchema = z
  .object({
    citizenId: z.string(),
    reason: z.enum(['edited', 'merged', 'deleted', 'annotated', 'legal_hold']),
    record: recordSchema.nullable(),
  })
  .meta({ id: 'KeptRecord' });
export type KeptRecord = z.output<typeof keptSchema>;

export const keptPageSchema = pageSchema(keptSchema).meta({ id: 'KeptRecordPage' });
