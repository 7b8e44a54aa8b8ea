import { defineEvent } from '../audit/index.js';

export const JOB_RETRIED = defineEvent(
  'job.retried',
  'settings',
  'başarısız bir işi yeniden başlattı',
  'retried a failed job',
);
export const JOB_DISCARDED = defineEvent(
  'job.discarded',
  'settings',
  'başarısız bir işi listeden kaldırdı',
  'discarded a failed job',
);
