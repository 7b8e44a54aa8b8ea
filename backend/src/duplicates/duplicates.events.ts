import { defineEvent } from '../audit/index.js';

export const SCAN_STARTED = defineEvent(
  'duplicates.scan_started',
  'write',
  'mükerrer kayıt taraması başlattı',
  'started a scan for duplicates',
);
export const DUPLICATES_LISTED = defineEvent(
  'duplicates.listed',
  'read',
  'mükerrer kayıtları listeledi',
  'listed duplicates',
);
export const DUPLICATE_SHOWN = defineEvent(
  'duplicate.shown',
  'read',
  'bir kaydı olası mükerreriyle birlikte görüntüledi',
  'viewed a record as a possible duplicate',
);
export const PAIR_DISMISSED = defineEvent(
  'duplicate.dismissed',
  'write',
  'iki kaydı farklı kişiler olarak işaretledi',
  'marked two records as different people',
);
export const DISMISSAL_UNDONE = defineEvent(
  'duplicate.dismissal_undone',
  'write',
  'farklı kişi işaretini kaldırdı',
  'took back a mark of different people',
);
export const MERGES_LISTED = defineEvent(
  'merges.listed',
  'read',
  'birleştirmeleri listeledi',
  'listed merges',
);
export const MERGED = defineEvent('merge.applied', 'write', 'iki kaydı birleştirdi', 'merged two records');
export const MERGE_UNDONE = defineEvent(
  'merge.undone',
  'write',
  'bir birleştirmeyi geri aldı',
  'undid a merge',
);
export const MERGED_IN_BULK = defineEvent(
  'merges.bulk_applied',
  'bulk',
  'kayıtları toplu birleştirdi',
  'merged records in bulk',
);
export const BULK_MERGE_UNDONE = defineEvent(
  'merges.bulk_undone',
  'bulk',
  'bir toplu birleştirmeyi geri aldı',
  'undid a bulk merge',
);
