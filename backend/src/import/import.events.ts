import { defineEvent } from '../audit/index.js';

const IMPORT_UPLOADED = defineEvent(
  'import.uploaded',
  'write',
  'içe aktarmak üzere bir dosya yükledi',
  'uploaded a file to import',
);
const IMPORT_CHANGED = defineEvent(
  'import.changed',
  'write',
  'bir dosyanın nasıl okunacağını değiştirdi',
  'changed how a file is read',
);
export const IMPORT_STARTED = defineEvent(
  'import.started',
  'write',
  'bir içe aktarmayı başlattı',
  'started an import',
);
export const IMPORT_COMMITTED = defineEvent(
  'import.committed',
  'bulk',
  'bir dosyayı kütüğe aktardı',
  'imported a file',
);
export const IMPORT_CANCELLED = defineEvent(
  'import.cancelled',
  'write',
  'bir içe aktarmayı iptal etti',
  'cancelled an import',
);
const IMPORT_FAILED = defineEvent(
  'import.failed',
  'write',
  'bir dosyayı içe aktaramadı',
  'could not import a file',
);
export const IMPORT_UNDONE = defineEvent(
  'import.undone',
  'bulk',
  'bir içe aktarmayı geri aldı',
  'undid an import',
);
export const IMPORT_REPORT_READ = defineEvent(
  'import.report_read',
  'read',
  'bir içe aktarmanın raporunu görüntüledi',
  'viewed the report of an import',
);
export const IMPORT_REPORT_DOWNLOADED = defineEvent(
  'import.report_downloaded',
  'read',
  'bir içe aktarmanın raporunu indirdi',
  'downloaded the report of an import',
);
export const IMPORT_PREVIEW_VIEWED = defineEvent(
  'import.preview_viewed',
  'read',
  'bir dosyanın önizlemesini görüntüledi',
  'viewed a file’s preview',
);

const CHECK_UPLOADED = defineEvent(
  'check.uploaded',
  'write',
  'kütükle karşılaştırmak üzere bir liste yükledi',
  'uploaded a list to check against the register',
);
const CHECK_FAILED = defineEvent(
  'check.failed',
  'write',
  'bir listeyi kütükle karşılaştıramadı',
  'could not check a list',
);
const CHECK_CHANGED = defineEvent(
  'check.changed',
  'write',
  'karşılaştırılacak bir listenin nasıl okunacağını değiştirdi',
  'changed how a list to check is read',
);

/** The steps that every file goes through, and the fact that names the file, by its purpose. */
export const FILE_EVENTS = {
  import: { key: 'importId', uploaded: IMPORT_UPLOADED, changed: IMPORT_CHANGED, failed: IMPORT_FAILED },
  check: { key: 'checkId', uploaded: CHECK_UPLOADED, changed: CHECK_CHANGED, failed: CHECK_FAILED },
} as const;
