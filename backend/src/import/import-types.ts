import { z } from 'zod';
import type { Localized } from '@kutuk/locale/language';

export const IMPORT_STATUSES = [
  'analysing',
  'ready',
  'running',
  'done',
  'failed',
  'cancelled',
  'undone',
] as const;
export type ImportStatus = (typeof IMPORT_STATUSES)[number];

/** Not yet committed. */
export const WAITING_STATUSES: readonly ImportStatus[] = ['analysing', 'ready'];
/** An import has its upload and its preview only while it is in one of these. */
export const OPEN_STATUSES: readonly ImportStatus[] = [...WAITING_STATUSES, 'running'];

export const ON_EXISTING = ['skip', 'update', 'fill', 'add'] as const;
export type OnExisting = (typeof ON_EXISTING)[number];

export const countsSchema = z
  .object({
    rows: z.number().describe('Created, updated, skipped and rejected together'),
    created: z.number(),
    updated: z.number(),
    skipped: z.number(),
    rejected: z.number(),
    flagged: z.number().describe('Rows with a cell that is unreadable or doubtful, whatever became of them'),
    ignored: z.number().describe('Titles, totals and notes, which are no rows'),
  })
  .meta({ id: 'ImportCounts' });
export type Counts = z.output<typeof countsSchema>;

export const NO_COUNTS: Counts = {
  rows: 0,
  created: 0,
  updated: 0,
  skipped: 0,
  rejected: 0,
  flagged: 0,
  ignored: 0,
};

export const forecastSchema = z
  .object({ skip: countsSchema, update: countsSchema, fill: countsSchema, add: countsSchema })
  .meta({ id: 'ImportForecast' });
export type Forecast = z.output<typeof forecastSchema>;

export const progressSchema = z
  .object({
    phase: z.enum(['reading', 'updating', 'finishing', 'undoing']),
    rows: z.number().describe('How many this phase has dealt with'),
    share: z.number().describe('Of this phase, from 0 to 1'),
    secondsLeft: z.number().nullable(),
  })
  .meta({ id: 'ImportProgress' });
export type Progress = z.output<typeof progressSchema>;

/** Told after each step of long work. It throws when the work is no longer wanted. */
export type ReportProgress = (phase: Progress['phase'], rows: number, share: number) => void;

export const undoCountsSchema = z
  .object({ removed: z.number(), restored: z.number(), kept: z.number() })
  .meta({ id: 'UndoCounts' });
export type UndoCounts = z.output<typeof undoCountsSchema>;

export interface ImportError {
  code: string;
  text: Localized;
}
