import { defineEvent } from '../audit/index.js';

export const QUERY_RUN = defineEvent('query.run', 'read', 'kütüğü sorguladı', 'queried the register');
export const VALUES_COUNTED = defineEvent(
  'query.values_counted',
  'read',
  'bir alanın değerlerini görüntüledi',
  'viewed a field’s values',
);
