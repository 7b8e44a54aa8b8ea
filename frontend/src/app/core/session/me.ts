export type Permission =
  | 'citizens:read'
  | 'citizens:write'
  | 'citizens:reveal'
  | 'citizens:export'
  | 'imports:write'
  | 'assistant:use'
  | 'credits:read'
  | 'audit:read'
  | 'staff:manage'
  | 'privacy:manage'
  | 'installation:manage';

export interface Me {
  user: { id: string; name: string; email: string; role: 'operator' | 'admin' | 'editor' | 'viewer' };
  tenant: { id: string; name: string; aiMode: 'off' | 'private' | 'full' } | null;
  permissions: Permission[];
  mustEnrolTotp: boolean;
}
