import { defineEvent } from '../audit/index.js';

export const FIELD_CREATED = defineEvent('field.created', 'write', 'bir alan ekledi', 'added a field');
export const FIELD_UPDATED = defineEvent('field.updated', 'write', 'bir alanı düzenledi', 'edited a field');
export const FIELD_RETIRED = defineEvent(
  'field.retired',
  'write',
  'bir alanı kullanımdan kaldırdı',
  'retired a field',
);
export const FIELD_RESTORED = defineEvent(
  'field.restored',
  'write',
  'bir alanı yeniden kullanıma aldı',
  'restored a field',
);
export const FIELDS_REORDERED = defineEvent(
  'fields.reordered',
  'write',
  'alanların sırasını değiştirdi',
  'reordered the fields',
);
export const CHOICES_ADDED = defineEvent(
  'field.choices_added',
  'write',
  'bir alana seçenek ekledi',
  'added choices to a field',
);
export const CHOICE_RENAMED = defineEvent(
  'field.choice_renamed',
  'write',
  'bir seçeneğin adını değiştirdi',
  'renamed a choice',
);
export const CHOICES_JOINED = defineEvent(
  'field.choices_joined',
  'write',
  'seçenekleri birleştirdi',
  'joined choices',
);
export const EXTRA_COLUMNS_LISTED = defineEvent(
  'fields.extra_columns_listed',
  'read',
  'ek bilgi sütunlarını listeledi',
  'listed the extra columns',
);
