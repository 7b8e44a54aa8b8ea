import { z } from 'zod';
import { filterSchema } from '../../catalogue/index.js';
import { pageQuerySchema, pageSchema } from '../../platform/http/paging.js';
import { TABLE_FORMATS } from '../../platform/tables/table.js';

export const SOURCES = ['rules', 'model'] as const;
export type Source = (typeof SOURCES)[number];

export const shownResultSchema = z
  .object({
    title: z.string(),
    columns: z.array(z.string()),
    rows: z.array(z.array(z.unknown())),
    rowCount: z
      .number()
      .describe('Of the whole result; or of `rows`, where counting the rest would take too long'),
    truncated: z.boolean(),
    sql: z.string().optional(),
    filter: filterSchema.optional().describe('Selects the residents behind a result that has no SQL'),
    citizenIds: z.array(z.string().nullable()).optional().describe('The record that each row is about'),
    hasUnnamedPeople: z.boolean().optional().describe('The rows hold personal values, and do not say whose'),
    queryId: z.string().optional().describe('Its entry in the query log'),
    cached: z.boolean().optional(),
  })
  .meta({ id: 'ShownResult' });
export type ShownResult = z.output<typeof shownResultSchema>;
export type Rows = Omit<ShownResult, 'title' | 'queryId'>;

const loggedQuerySchema = z
  .object({
    id: z.string(),
    question: z.string(),
    title: z.string(),
    source: z.enum(SOURCES),
    sql: z.string().nullable(),
    rowCount: z.number(),
    askerName: z.string().nullable(),
    createdAt: z.date(),
  })
  .meta({ id: 'LoggedQuery' });
export type LoggedQuery = z.output<typeof loggedQuerySchema>;

export const loggedQueryPageSchema = pageSchema(loggedQuerySchema).meta({ id: 'LoggedQueryPage' });

export const queryLogQuerySchema = pageQuerySchema.extend({
  q: z.string().max(200).optional().describe('Part of a question or a title'),
});
export type QueryLogQuery = z.output<typeof queryLogQuerySchema>;

export const queryExportSchema = z.object({ format: z.enum(TABLE_FORMATS).default('csv') });
export type QueryExport = z.output<typeof queryExportSchema>;
