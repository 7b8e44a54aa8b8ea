import { defineEvent } from '../audit/index.js';

export const IMPORT_UPLOADED = defineEvent(
  'import.uploaded',
  'write',
  'içe aktarmak üzere bir dosya yükledi',
  'uploaded a file to import',
);
export const IMPORT_CHANGED = defineEvent(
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
export const IMPORT_FAILED = defineEvent(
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
