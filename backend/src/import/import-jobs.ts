import { defineJob } from '../platform/queue/job.js';

export interface ImportRef {
  importId: string;
  revision: number;
}

/** Reads only a sample, and somebody is waiting for it. */
export const ANALYSE_JOB = defineJob<ImportRef>('import.analyse', 'light');
export const FORECAST_JOB = defineJob<ImportRef>('import.forecast', 'heavy');
export const COMMIT_JOB = defineJob<ImportRef>('import.commit', 'heavy', 5);
export const UNDO_JOB = defineJob<ImportRef>('import.undo', 'heavy', 5);
