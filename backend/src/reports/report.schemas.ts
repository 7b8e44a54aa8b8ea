import { z } from 'zod';
import { CITIZEN_FIELDS, EVERYONE, filterSchema } from '../catalogue/index.js';
import { purposeSchema, SORTS } from '../citizens/index.js';
import { pageSchema } from '../platform/http/paging.js';
import { saying } from '../platform/http/validation.js';
import { TABLE_FORMATS } from '../platform/tables/table.js';
import { groupBySchema } from '../questions/index.js';

/** `extra` stands for every further column that imports have kept. */
const REPORT_COLUMNS = [...CITIZEN_FIELDS, 'age', 'createdAt', 'extra'] as const;
export type ReportColumn = (typeof REPORT_COLUMNS)[number];

const WHOLE_RECORD: ReportColumn[] = [...CITIZEN_FIELDS, 'extra'];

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
export type ReportDefinition = z.output<typeof definitionSchema>;

const nameSchema = z.string().trim().min(1).max(200);

export const newReportSchema = definitionSchema.extend({ name: nameSchema });
export type NewReport = z.input<typeof newReportSchema>;

export const reportEditSchema = newReportSchema.extend({ version: z.number().int() });
export type ReportEdit = z.output<typeof reportEditSchema>;

export const reportSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    ...definitionShape,
    description: z.string().describe('The filter in words'),
    authorName: z.string().nullable(),
    version: z.number(),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .meta({ id: 'Report' });
export type Report = z.output<typeof reportSchema>;

export const reportPageSchema = pageSchema(reportSchema).meta({ id: 'ReportPage' });

const groupSchema = z
  .object({
    labels: z.array(z.string()).describe('One for each grouping'),
    count: z.number(),
    filter: filterSchema.describe("Picks the group from among the report's residents"),
  })
  .meta({ id: 'ReportGroup' });
export type Group = z.output<typeof groupSchema>;

export const previewSchema = z
  .object({
    total: z.number().describe('Residents that the filter matches'),
    rowCount: z.number().describe('Rows that an export would hold'),
    headers: z.array(z.string()),
    rows: z.array(z.array(z.union([z.string(), z.number()]).nullable())),
    groups: z.array(groupSchema).describe('The rows again, if the report counts'),
  })
  .meta({ id: 'ReportPreview' });
export type Preview = z.output<typeof previewSchema>;

export const exportOptionsSchema = z.strictObject({
  format: z.enum(TABLE_FORMATS).default('csv'),
  revealNationalIds: z.boolean().default(false),
  purpose: purposeSchema.optional().describe('Needed with revealNationalIds, and kept in the audit trail'),
});
export type ExportOptions = z.output<typeof exportOptionsSchema>;

export const exportSchema = definitionSchema.extend({
  ...exportOptionsSchema.shape,
  name: nameSchema.optional(),
});
export type ExportRequest = z.output<typeof exportSchema>;
