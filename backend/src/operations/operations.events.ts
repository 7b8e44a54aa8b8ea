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
export const RESTORED = defineEvent(
  'backup.restored',
  'privacy',
  'verileri bir yedekten geri yükledi',
  'restored the data from a backup',
);
export const RESTORE_REVIEWED = defineEvent(
  'backup.restore_reviewed',
  'privacy',
  'geri yüklemeden sonraki denetimi tamamladı',
  'finished the checks after a restore',
);
