import { defineEvent } from '../audit/index.js';

export const REPORT_PREVIEWED = defineEvent(
  'report.previewed',
  'read',
  'bir raporu görüntüledi',
  'viewed a report',
);
export const REPORT_CREATED = defineEvent('report.created', 'write', 'bir rapor kaydetti', 'saved a report');
export const REPORT_UPDATED = defineEvent(
  'report.updated',
  'write',
  'bir raporu düzenledi',
  'edited a report',
);
export const REPORT_DELETED = defineEvent('report.deleted', 'write', 'bir raporu sildi', 'deleted a report');
export const REPORT_EXPORTED = defineEvent(
  'report.exported',
  'bulk',
  'bir raporu dışa aktardı',
  'exported a report',
);
export const NUMBERS_EXPORTED = defineEvent(
  'report.exported_unmasked',
  'bulk',
  'bir raporu kimlik numaraları açık olarak dışa aktardı',
  'exported a report with full identity numbers',
);
export const REPORT_FILTER_VIEWED = defineEvent(
  'report.filter_viewed',
  'read',
  'kişisel veri içeren bir rapor filtresini görüntüledi',
  'viewed a report’s filter that holds personal values',
);
export const REPORT_PRINTED = defineEvent(
  'report.printed',
  'bulk',
  'bir listenin ya da raporun çıktısını aldı',
  'made a printout of a list or a report',
);
export const RECORD_PRINTED = defineEvent(
  'report.record_printed',
  'bulk',
  'bir kişinin bilgilerinin çıktısını aldı',
  'made a printout of a person’s details',
);
export const LABELS_PRINTED = defineEvent(
  'report.labels_printed',
  'bulk',
  'adres etiketi hazırladı',
  'made address labels',
);
export const PHONES_COPIED = defineEvent(
  'report.phones_copied',
  'bulk',
  'telefon numaralarını topluca aldı',
  'took a list of phone numbers',
);
