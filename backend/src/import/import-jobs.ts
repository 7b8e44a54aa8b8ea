import { defineJob } from '../platform/queue/job.js';

export interface ImportRef {
  importId: string;
  revision: number;
  /** The commit of the demo's file also makes the demo's list. */
  isDemo?: boolean;
}

/** The analysis is a light job, because it reads only a sample and a user is waiting for it. */
export const ANALYSE_JOB = defineJob<ImportRef>('import.analyse', 'light');
export const FORECAST_JOB = defineJob<ImportRef>('import.forecast', 'heavy');
export const COMMIT_JOB = defineJob<ImportRef>('import.commit', 'heavy', 5);
export const UNDO_JOB = defineJob<ImportRef>('import.undo', 'heavy', 5);
