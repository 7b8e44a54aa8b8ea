import type { Permission } from '../../platform/access/permissions.js';

/** A model chooses a page by name and never writes a URL, so it cannot send the browser anywhere else. */
export const PAGES = {
  dashboard: ['/', 'citizens:read'],
  residents: ['/citizens', 'citizens:read'],
  new_resident: ['/citizens/new', 'citizens:write'],
  lists: ['/lists', 'citizens:read'],
  imports: ['/imports', 'imports:write'],
  fields: ['/fields', 'citizens:write'],
  reports: ['/reports', 'citizens:read'],
  query_log: ['/queries', 'assistant:use'],
  anomalies: ['/anomalies', 'citizens:read'],
  duplicates: ['/duplicates', 'citizens:read'],
  bin: ['/bin', 'citizens:write'],
  staff: ['/staff', 'staff:manage'],
  audit: ['/audit', 'audit:read'],
  privacy: ['/privacy', 'privacy:manage'],
  credits: ['/credits', 'credits:read'],
  account: ['/account', 'assistant:use'],
} as const satisfies Record<string, [string, Permission]>;
export type PageName = keyof typeof PAGES;
