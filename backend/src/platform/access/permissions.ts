export const PERMISSIONS = [
  'citizens:read',
  'citizens:write',
  'citizens:reveal',
  'citizens:export',
  'imports:write',
  'assistant:use',
  'credits:read',
  'audit:read',
  'staff:manage',
  'privacy:manage',
  'installation:manage',
] as const;
export type Permission = (typeof PERMISSIONS)[number];

export const STAFF_ROLES = ['admin', 'editor', 'viewer'] as const;
export const ROLES = ['operator', ...STAFF_ROLES] as const;
export type StaffRole = (typeof STAFF_ROLES)[number];
export type Role = (typeof ROLES)[number];

const viewer: Permission[] = ['citizens:read', 'assistant:use', 'credits:read'];
const editor: Permission[] = [
  ...viewer,
  'citizens:write',
  'citizens:reveal',
  'citizens:export',
  'imports:write',
];

export const ROLE_PERMISSIONS: Readonly<Record<Role, readonly Permission[]>> = {
  operator: ['installation:manage'],
  admin: [...editor, 'audit:read', 'staff:manage', 'privacy:manage'],
  editor,
  viewer,
};
