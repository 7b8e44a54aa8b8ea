import { defineEvent } from '../audit/index.js';

export const CHECK_FINISHED = defineEvent(
  'check.finished',
  'bulk',
  'bir listeyi kütükle karşılaştırdı',
  'checked a list against the register',
);
export const CHECK_PREVIEW_VIEWED = defineEvent(
  'check.preview_viewed',
  'read',
  'karşılaştırılacak bir listenin önizlemesini görüntüledi',
  'viewed the preview of a list to check',
);
export const CHECK_ROWS_VIEWED = defineEvent(
  'check.rows_viewed',
  'read',
  'bir karşılaştırmanın satırlarını görüntüledi',
  'viewed the rows of a check',
);
export const CHECK_ROW_SETTLED = defineEvent(
  'check.row_settled',
  'write',
  'bir karşılaştırmanın olası satırı için karar verdi',
  'decided on a possible row of a check',
);
export const CHECK_EXPORTED = defineEvent(
  'check.exported',
  'bulk',
  'bir karşılaştırmanın sonucunu dışa aktardı',
  'exported the result of a check',
);
export const CHECK_DELETED = defineEvent(
  'check.deleted',
  'write',
  'bir karşılaştırmayı sildi',
  'deleted a check',
);
