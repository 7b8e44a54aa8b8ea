import type { Permission } from '../../platform/access/permissions.js';

/** Only a person may approve a proposal, erase a resident or manage staff, so no key can be given those. */
export const SCOPES = [
  'citizens:read',
  'citizens:write',
  'citizens:reveal',
  'citizens:export',
  'imports:write',
  'credits:read',
  'audit:read',
] as const satisfies Permission[];
export type Scope = (typeof SCOPES)[number];
