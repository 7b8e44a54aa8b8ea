import { defineEvent } from '../audit/index.js';

export const TOPPED_UP = defineEvent(
  'credits.topped_up',
  'settings',
  'kredi yükledi',
  'topped up the credits',
);
export const PLAN_CHANGED = defineEvent(
  'credits.plan_changed',
  'settings',
  'kredi planını değiştirdi',
  'changed the credit plan',
);
export const CAP_CHANGED = defineEvent(
  'credits.cap_changed',
  'settings',
  'günlük kredi sınırını değiştirdi',
  'changed the daily cap of credits',
);
export const ALLOWANCE_GRANTED = defineEvent(
  'credits.allowance_granted',
  'settings',
  'aylık krediyi yükledi',
  'granted the monthly allowance',
);
