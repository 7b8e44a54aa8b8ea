import { defineEvent } from '../audit/index.js';

export const TENANT_CREATED = defineEvent(
  'tenant.created',
  'settings',
  'belediyeyi oluşturdu',
  'created the municipality',
);
export const TENANT_UPDATED = defineEvent(
  'tenant.updated',
  'settings',
  'belediye ayarlarını değiştirdi',
  'changed the municipality’s settings',
);
export const TENANT_DELETED = defineEvent(
  'tenant.deleted',
  'privacy',
  'bir belediyeyi sildi',
  'deleted a municipality',
);
