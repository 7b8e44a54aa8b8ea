import { Permission } from '../core/session/me';

export interface Destination {
  readonly path: string;
  readonly label: string;
  readonly icon: string;
  readonly permission: Permission;
  /** Keeps a page about the model out of the menu where it would have nothing to show. */
  readonly onlyIf?: 'hasModel' | 'isModelOffered';
}

export const NAVIGATION: readonly { label?: string; destinations: readonly Destination[] }[] = [
  {
    destinations: [
      { path: '/', label: 'nav.dashboard', icon: 'dashboard', permission: 'citizens:read' },
      { path: '/citizens', label: 'nav.citizens', icon: 'group', permission: 'citizens:read' },
      { path: '/households', label: 'nav.households', icon: 'home', permission: 'citizens:read' },
      { path: '/lists', label: 'nav.lists', icon: 'checklist', permission: 'citizens:read' },
      { path: '/imports', label: 'nav.imports', icon: 'upload_file', permission: 'imports:write' },
      { path: '/checks', label: 'nav.checks', icon: 'fact_check', permission: 'citizens:export' },
      { path: '/fields', label: 'nav.fields', icon: 'view_column', permission: 'citizens:write' },
      { path: '/reports', label: 'nav.reports', icon: 'table_chart', permission: 'citizens:read' },
      { path: '/queries', label: 'nav.queries', icon: 'manage_search', permission: 'assistant:use' },
    ],
  },
  {
    label: 'nav.quality',
    destinations: [
      { path: '/anomalies', label: 'nav.anomalies', icon: 'rule', permission: 'citizens:read' },
      { path: '/duplicates', label: 'nav.duplicates', icon: 'join_inner', permission: 'citizens:read' },
      { path: '/bin', label: 'nav.bin', icon: 'delete', permission: 'citizens:write' },
    ],
  },
  {
    label: 'nav.administration',
    destinations: [
      { path: '/staff', label: 'nav.staff', icon: 'manage_accounts', permission: 'staff:manage' },
      { path: '/audit', label: 'nav.audit', icon: 'history', permission: 'audit:read' },
      { path: '/privacy', label: 'nav.privacy', icon: 'shield_person', permission: 'privacy:manage' },
      {
        path: '/credits',
        label: 'nav.credits',
        icon: 'toll',
        permission: 'credits:read',
        onlyIf: 'hasModel',
      },
      {
        path: '/model-calls',
        label: 'nav.modelCalls',
        icon: 'outbound',
        permission: 'audit:read',
        onlyIf: 'isModelOffered',
      },
      { path: '/operator', label: 'nav.operator', icon: 'dns', permission: 'installation:manage' },
    ],
  },
];
