import { defineEvent } from '../audit/index.js';

export const HOUSEHOLD_VIEWED = defineEvent(
  'household.viewed',
  'read',
  'bir kişinin hanesini görüntüledi',
  'viewed a person’s household',
);
