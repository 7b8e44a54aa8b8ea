import { z } from 'zod';
import { EVERYONE, filterSchema } from '../catalogue/index.js';
import { purposeSchema, SORTS } from '../citizens/index.js';
import { saying } from '../platform/http/validation.js';
import { TABLE_FORMATS } from '../platform/tables/table.js';
import { groupBySchema } from '../questions/index.js';
import { REPORT_COLUMNS, WHOLE_RECORD } from './report-definition.js';

const hasNoRepeat = (items: readonly string[]): boolean => new Set(items).size === items.length;
const REPEATED = saying({ tr: 'Aynı alan iki kez seçilemez', en: 'A field cannot be chosen twice' });

const definitionShape = {
  filter: filterSchema,
  columns: z.array(z.enum(REPORT_COLUMNS).meta({ id: 'ReportColumn' })).refine(hasNoRepeat, REPEATED),
  groupBy: groupBySchema
    .refine(hasNoRepeat, REPEATED)
    .describe('With any, the report counts instead of listing'),
  sort: z.enum(SORTS),
  view: z.enum(['table', 'chart']),
};

export const definitionSchema = z.strictObject({
  filter: definitionShape.filter.default(EVERYONE),
  columns: definitionShape.columns
    .default([])
    .transform((columns) => (columns.length > 0 ? columns : WHOLE_RECORD))
    .describe('None means the whole record'),
  groupBy: definitionShape.groupBy.default([]),
  sort: definitionShape.sort.default('familyName'),
  view: definitionShape.view.default('table'),
});

const nameSchema = z.string().trim().min(1).max(200);

export const newReportSchema = definitionSchema.extend({ name: nameSchema });
export const exportOptionsSchema = z.strictObject({
  format: z.enum(TABLE_FORMATS).default('csv'),
  revealNationalIds: z.boolean().default(false),
  purpose: purposeSchema.optional().describe('Needed with revealNationalIds, and kept in the audit trail'),
});

export const exportSchema = definitionSchema.extend({
  ...exportOptionsSchema.shape,
  name: nameSchema.optional(),
});
