import { defineEvent } from './event-type.js';

export const AUDIT_EXPORTED = defineEvent(
  'audit.exported',
  'bulk',
  'denetim kaydını dışa aktardı',
  'exported the audit trail',
);
export const AUDIT_VIEWED = defineEvent(
  'audit.viewed',
  'read',
  'denetim kaydının ayrıntılarını görüntüledi',
  'viewed details in the audit trail',
);
