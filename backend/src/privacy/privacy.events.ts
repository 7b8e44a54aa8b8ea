import { defineEvent } from '../audit/index.js';

export const REQUEST_RECORDED = defineEvent(
  'privacy.request_recorded',
  'privacy',
  'bir KVKK başvurusu kaydetti',
  'recorded a request',
);
export const REQUEST_CLOSED = defineEvent(
  'privacy.request_closed',
  'privacy',
  'bir KVKK başvurusunu sonuçlandırdı',
  'closed a request',
);
export const ACCESS_FILE_MADE = defineEvent(
  'privacy.access_file_made',
  'privacy',
  'bir kişisel veri dökümü hazırladı',
  'made an access file',
);
export const HOLD_PLACED = defineEvent(
  'privacy.hold_placed',
  'privacy',
  'bir kaydı silinmeye karşı korumaya aldı',
  'put a record under legal hold',
);
export const HOLD_LIFTED = defineEvent(
  'privacy.hold_lifted',
  'privacy',
  'bir kaydın silinme korumasını kaldırdı',
  'lifted a legal hold',
);
export const ERASURE_PREVIEWED = defineEvent(
  'privacy.erasure_previewed',
  'privacy',
  'bir kalıcı silmenin önizlemesine baktı',
  'previewed an erasure',
);
export const ERASED = defineEvent(
  'privacy.erased',
  'privacy',
  'bir kişinin verilerini kalıcı olarak sildi',
  'erased a person’s data',
);
export const RETENTION_CHANGED = defineEvent(
  'privacy.retention_changed',
  'settings',
  'saklama sürelerini değiştirdi',
  'changed the retention periods',
);
export const DISPOSED = defineEvent(
  'privacy.disposed',
  'privacy',
  'süresi dolan verileri imha etti',
  'disposed of data past its period',
);
export const TENANT_EXPORTED = defineEvent(
  'tenant.exported',
  'bulk',
  'belediyenin tüm verilerini dışa aktardı',
  'exported all of the municipality’s data',
);
export const REQUESTS_LISTED = defineEvent(
  'privacy.requests_listed',
  'read',
  'KVKK başvurularını listeledi',
  'listed privacy requests',
);
export const REPLY_LETTER_MADE = defineEvent(
  'privacy.reply_letter_made',
  'privacy',
  'bir KVKK başvurusuna cevap yazısı hazırladı',
  'made the reply letter to a request',
);
