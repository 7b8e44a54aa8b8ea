import { z } from 'zod';
import { CITIZEN_FIELDS } from '../catalogue/index.js';
import { pageSchema } from '../platform/http/paging.js';
import { TABLE_FORMATS } from '../platform/tables/table.js';
import { DATE_ORDERS } from './cleaning/dates.js';
import {
  countsSchema,
  forecastSchema,
  IMPORT_STATUSES,
  ON_EXISTING,
  progressSchema,
  undoCountsSchema,
} from './import-types.js';
import { IMPORT_FIELDS, mappingSchema } from './mapping/mapping.js';
import { MAPPING_SOURCES } from './preview/preview.js';
import { overridesSchema } from './table/analysis.js';

const messageFields = { code: z.string(), message: z.string() };
const messageSchema = z.object(messageFields).meta({ id: 'ImportMessage' });

export const optionsSchema = overridesSchema.meta({ id: 'ImportOptions' });

const columnSchema = z
  .object({
    index: z.number(),
    header: z.string(),
    samples: z.array(z.string()).describe('With identity numbers masked'),
    field: z.enum(IMPORT_FIELDS).nullable(),
    confidence: z.number(),
    isDoubtful: z.boolean(),
    source: z.enum(MAPPING_SOURCES),
    isAddressPart: z.boolean(),
    specialCategory: z.string().nullable(),
  })
  .meta({ id: 'ImportColumn' });

const previewSchema = z
  .object({
    format: z.string(),
    encoding: z.string().nullable(),
    encodings: z.array(z.string()).describe('Those that can be chosen'),
    separator: z.string().nullable(),
    separators: z.array(z.string()),
    sheets: z.array(z.object({ name: z.string(), hidden: z.boolean() })),
    sheet: z.number(),
    headerRow: z.number().nullable(),
    dateOrder: z.enum(DATE_ORDERS),
    extraColumns: z.array(z.number()),
    columns: z.array(columnSchema),
    firstRows: z.array(z.object({ line: z.number(), cells: z.array(z.string()) })),
    records: z
      .array(
        z.object({
          line: z.number(),
          values: z.record(z.string(), z.string()),
          unreadable: z.array(z.enum(CITIZEN_FIELDS)),
        }),
      )
      .describe('The first rows as they would be stored'),
    estimatedRows: z.number(),
    source: z.enum(MAPPING_SOURCES).describe('Who had the last word on the mapping'),
    fallback: messageSchema.nullable().describe('Why a model that was asked did not answer'),
  })
  .meta({ id: 'ImportPreview' });
export type PreviewReply = z.output<typeof previewSchema>;

const importSummarySchema = z
  .object({
    id: z.string(),
    status: z.enum(IMPORT_STATUSES),
    fileName: z.string().nullable(),
    fileSize: z.number(),
    createdByName: z.string().nullable(),
    onExisting: z.enum(ON_EXISTING).nullable(),
    counts: countsSchema.describe(
      'What happened; before that, what is expected to, or zeros while that is being counted',
    ),
    progress: progressSchema.nullable().describe('Null too while the work waits for its turn'),
    error: messageSchema.nullable().describe('Why it ended, or why the last options or undo did not take'),
    isUndoing: z.boolean(),
    undoCounts: undoCountsSchema.nullable(),
    createdAt: z.date(),
    finishedAt: z.date().nullable(),
    undoneAt: z.date().nullable(),
  })
  .meta({ id: 'ImportSummary' });
export type ImportSummary = z.output<typeof importSummarySchema>;

export const importPageSchema = pageSchema(importSummarySchema).meta({ id: 'ImportPage' });

export const importSchema = importSummarySchema
  .extend({
    mapping: mappingSchema,
    notices: z.array(z.object({ ...messageFields, column: z.number().optional() })),
    options: optionsSchema,
    expiresAt: z.date().nullable().describe('When the upload is removed unless it is committed before'),
    preview: previewSchema.nullable().describe('Until the import ends'),
    forecast: forecastSchema
      .nullable()
      .describe('The counts under each choice of `onExisting`, once counted'),
  })
  .meta({ id: 'ImportDetails' });
export type ImportDetails = z.output<typeof importSchema>;

export const importRefSchema = z.object({ id: z.string() }).meta({ id: 'ImportRef' });

export const commitSchema = z.strictObject({
  mapping: mappingSchema.optional().describe('Replaces the suggested mapping as a whole'),
  onExisting: z.enum(ON_EXISTING).default('skip'),
});
export type Commit = z.output<typeof commitSchema>;

export const sourceSchema = z
  .object({
    fileName: z.string().nullable(),
    createdByName: z.string().nullable(),
    finishedAt: z.date().nullable(),
  })
  .meta({ id: 'ImportSource' });
export type ImportSource = z.output<typeof sourceSchema>;

export const downloadQuerySchema = z.object({ format: z.enum(TABLE_FORMATS).default('xlsx') });
export type DownloadQuery = z.output<typeof downloadQuerySchema>;
