import type { ReplayPlan } from '../../backup/index.js';
import { defineJob } from '../../platform/queue/job.js';

export interface RestorePayload extends Omit<ReplayPlan, 'damagedFiles' | 'otherJournals'> {
  readonly restoreId: string;
  readonly backupAt: string;
}

/** It is stored together with the restored data, so the next start finishes a restore that was interrupted. */
export const FINISH_RESTORE = defineJob<RestorePayload>('operations.finish-restore', 'light');
