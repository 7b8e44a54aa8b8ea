import { defineEvent } from '../audit/index.js';

export const ANOMALIES_LISTED = defineEvent(
  'anomalies.listed',
  'read',
  'veri sorunu olan kayıtları listeledi',
  'listed records with data problems',
);
export const ANOMALY_DISMISSED = defineEvent(
  'anomaly.dismissed',
  'write',
  'bir veri sorununu yok saydı',
  'dismissed a data problem',
);
export const ANOMALY_REOPENED = defineEvent(
  'anomaly.reopened',
  'write',
  'bir veri sorununu yeniden açtı',
  'reopened a data problem',
);
export const FIX_PREVIEWED = defineEvent(
  'fix.previewed',
  'read',
  'bir toplu düzeltmeyi önizledi',
  'previewed a bulk fix',
);
export const FIX_APPLIED = defineEvent(
  'fix.applied',
  'bulk',
  'kayıtları toplu olarak düzeltti',
  'fixed records in bulk',
);
export const FIX_UNDONE = defineEvent(
  'fix.undone',
  'bulk',
  'bir toplu düzeltmeyi geri aldı',
  'undid a bulk fix',
);
