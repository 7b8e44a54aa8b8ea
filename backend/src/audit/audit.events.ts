import { defineEvent } from './event-type.js';

export const AUDIT_EXPORTED = defineEvent(
  'audit.exported',
  'bulk',
  'denetim kaydını dışa aktardı',
  'exported the audit trail',
);
