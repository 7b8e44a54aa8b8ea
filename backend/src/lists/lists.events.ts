import { defineEvent } from '../audit/index.js';

export const LIST_CREATED = defineEvent('list.created', 'write', 'bir liste oluşturdu', 'created a list');
export const LIST_RENAMED = defineEvent(
  'list.renamed',
  'write',
  'bir listenin adını değiştirdi',
  'renamed a list',
);
export const LIST_DELETED = defineEvent('list.deleted', 'write', 'bir listeyi sildi', 'deleted a list');
export const LIST_RESTORED = defineEvent(
  'list.restored',
  'write',
  'silinen bir listeyi geri getirdi',
  'restored a deleted list',
);
export const MEMBERS_ADDED = defineEvent(
  'list.members_added',
  'write',
  'bir listeye kişi ekledi',
  'added people to a list',
);
export const MEMBERS_REMOVED = defineEvent(
  'list.members_removed',
  'write',
  'bir listeden kişi çıkardı',
  'removed people from a list',
);
export const MEMBERS_TICKED = defineEvent(
  'list.members_ticked',
  'write',
  'bir listede tamamlandı işareti koydu',
  'ticked people off on a list',
);
export const MEMBERS_UNTICKED = defineEvent(
  'list.members_unticked',
  'write',
  'bir listede tamamlandı işaretini kaldırdı',
  'unticked people on a list',
);
export const MEMBERS_VIEWED = defineEvent(
  'list.members_viewed',
  'read',
  'bir listedeki kişileri görüntüledi',
  'viewed the people on a list',
);
export const MEMBERSHIPS_VIEWED = defineEvent(
  'list.memberships_viewed',
  'read',
  'bir kişinin listelerini görüntüledi',
  'viewed a resident’s lists',
);
