import { defineEvent } from '../audit/index.js';

export const BULK_EDIT_PREVIEWED = defineEvent(
  'bulk_edit.previewed',
  'read',
  'bir toplu değişikliği önizledi',
  'previewed a bulk edit',
);
export const BULK_EDIT_APPLIED = defineEvent(
  'bulk_edit.applied',
  'bulk',
  'kayıtları toplu olarak değiştirdi',
  'changed records in bulk',
);
export const BULK_EDIT_UNDONE = defineEvent(
  'bulk_edit.undone',
  'bulk',
  'bir toplu değişikliği geri aldı',
  'undid a bulk edit',
);
export const LEFT_RECORDS_LISTED = defineEvent(
  'bulk_edit.left_listed',
  'read',
  'toplu değişikliği geri alınamayan kayıtları listeledi',
  'listed the records that an undo left as they were',
);
