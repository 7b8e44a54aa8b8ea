import { z } from 'zod';
import { CITIZEN_FIELDS } from '../catalogue/index.js';
import { citizenSchema } from '../citizens/index.js';
import { tidy } from '@kutuk/locale/text';
import { pageQuerySchema, pageSchema } from '../platform/http/paging.js';
import { ANOMALY_TYPES, SEVERITIES } from './rules/anomaly-types.js';

const typeSchema = z.enum(ANOMALY_TYPES).meta({ id: 'AnomalyType' });
const described = { type: typeSchema, severity: z.enum(SEVERITIES), label: z.string(), advice: z.string() };

export const anomalySummarySchema = z
  .object({
    counts: z
      .record(z.string(), z.number())
      .describe('Open anomalies by type: one for each record, and for unreadable_value one for each cell'),
    types: z
      .array(
        z.object({ ...described, records: z.number(), dismissed: z.number() }).meta({ id: 'AnomalyCount' }),
      )
      .describe('Every type, the most severe first'),
    records: z.number(),
    affected: z.number().describe('Records with any open anomaly'),
    score: z.number().nullable().describe('From 0 to 100; null for an empty register'),
  })
  .meta({ id: 'AnomalySummary' });
export type AnomalySummary = z.output<typeof anomalySummarySchema>;

const qualityDaySchema = z
  .object({ day: z.string(), score: z.number(), records: z.number(), affected: z.number() })
  .meta({ id: 'QualityDay' });
export type QualityDay = z.output<typeof qualityDaySchema>;
export const qualityTrendSchema = z
  .object({ days: z.array(qualityDaySchema) })
  .meta({ id: 'QualityHistory' });

export const dismissalSchema = z
  .object({ id: z.string(), reason: z.string(), actorName: z.string().nullable(), createdAt: z.date() })
  .meta({ id: 'AnomalyDismissal' });
export type Dismissal = z.output<typeof dismissalSchema>;

const anomalySchema = z
  .object({
    ...described,
    citizen: citizenSchema,
    fields: z.array(z.enum(CITIZEN_FIELDS)).describe('The fields to look at'),
    suggestion: z.record(z.string(), z.string()).describe('Likely right values, by field'),
    sharedWith: z.array(
      z.object({ id: z.string(), givenName: z.string().nullable(), familyName: z.string().nullable() }),
    ),
    dismissal: dismissalSchema.nullable(),
  })
  .meta({ id: 'Anomaly' });
export type Anomaly = z.output<typeof anomalySchema>;
export const anomalyPageSchema = pageSchema(anomalySchema).meta({ id: 'AnomalyPage' });

export const anomalyQuerySchema = pageQuerySchema.extend({
  type: z.enum(ANOMALY_TYPES),
  state: z.enum(['open', 'dismissed']).default('open'),
});
export type AnomalyQuery = z.output<typeof anomalyQuerySchema>;

export const newDismissalSchema = z
  .strictObject({
    type: typeSchema,
    reason: z.string().overwrite(tidy).min(1).max(500),
    version: z.int().optional().describe('The version of the record that was looked at'),
  })
  .meta({ id: 'NewAnomalyDismissal' });
export type NewDismissal = z.output<typeof newDismissalSchema>;
