import { defineEvent } from '../audit/index.js';

export const CITIZENS_LISTED = defineEvent(
  'citizens.listed',
  'read',
  'kayıtları listeledi',
  'listed records',
);
export const CITIZENS_SEARCHED = defineEvent(
  'citizens.searched',
  'read',
  'kütükte arama yaptı',
  'searched the register',
);
export const CITIZEN_VIEWED = defineEvent(
  'citizen.viewed',
  'read',
  'bir kaydı görüntüledi',
  'viewed a record',
);
export const HISTORY_VIEWED = defineEvent(
  'citizen.history_viewed',
  'read',
  'bir kaydın geçmişini görüntüledi',
  'viewed a record’s history',
);
export const NOTES_VIEWED = defineEvent(
  'notes.viewed',
  'read',
  'bir kaydın notlarını görüntüledi',
  'viewed a record’s notes',
);
export const CITIZEN_REVEALED = defineEvent(
  'citizen.revealed',
  'read',
  'bir kimlik numarasını görüntüledi',
  'revealed an identity number',
);
export const CITIZEN_CREATED = defineEvent('citizen.created', 'write', 'bir kayıt ekledi', 'added a record');
export const CITIZEN_UPDATED = defineEvent(
  'citizen.updated',
  'write',
  'bir kaydı düzenledi',
  'edited a record',
);
export const CITIZEN_DELETED = defineEvent(
  'citizen.deleted',
  'write',
  'bir kaydı çöp kutusuna taşıdı',
  'moved a record to the bin',
);
export const CITIZEN_RESTORED = defineEvent(
  'citizen.restored',
  'write',
  'bir kaydı geri yükledi',
  'restored a record',
);
export const NOTE_ADDED = defineEvent('note.added', 'write', 'bir not ekledi', 'added a note');
export const NOTE_EDITED = defineEvent('note.edited', 'write', 'bir notu düzenledi', 'edited a note');
export const NOTE_DELETED = defineEvent('note.deleted', 'write', 'bir notu sildi', 'deleted a note');
export const NOTE_RESTORED = defineEvent(
  'note.restored',
  'write',
  'bir notu geri yükledi',
  'restored a note',
);
export const SENSITIVE_READ = defineEvent(
  'citizens.sensitive_read',
  'read',
  'hassas bilgileri görüntüledi',
  'read sensitive values',
);
