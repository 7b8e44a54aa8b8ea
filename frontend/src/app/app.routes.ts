import { Routes } from '@angular/router';
import { needs, signedIn, signedOut } from './core/session/guards';

const pages: Routes = [
  {
    path: '',
    pathMatch: 'full',
    title: 'nav.dashboard',
    canActivate: [needs('citizens:read')],
    loadComponent: async () => (await import('./features/dashboard/dashboard-page')).DashboardPage,
  },
  {
    path: 'citizens',
    title: 'nav.citizens',
    canActivate: [needs('citizens:read')],
    loadChildren: async () => (await import('./features/register/register.routes')).routes,
  },
  {
    path: 'lists',
    title: 'nav.lists',
    canActivate: [needs('citizens:read')],
    loadChildren: async () => (await import('./features/lists/lists.routes')).routes,
  },
  {
    path: 'bin',
    title: 'nav.bin',
    canActivate: [needs('citizens:write')],
    loadComponent: async () => (await import('./features/register/bin-page')).BinPage,
  },
  {
    path: 'imports',
    title: 'nav.imports',
    canActivate: [needs('imports:write')],
    loadChildren: async () => (await import('./features/imports/imports.routes')).routes,
  },
  {
    path: 'checks',
    title: 'nav.checks',
    canActivate: [needs('citizens:export')],
    loadChildren: async () => (await import('./features/checks/checks.routes')).routes,
  },
  {
    path: 'fields',
    title: 'nav.fields',
    canActivate: [needs('citizens:write')],
    loadComponent: async () => (await import('./features/own-fields/fields-page')).FieldsPage,
  },
  {
    path: 'households',
    title: 'nav.households',
    canActivate: [needs('citizens:read')],
    loadComponent: async () => (await import('./features/households/households-page')).HouseholdsPage,
  },
  {
    path: 'anomalies',
    title: 'nav.anomalies',
    canActivate: [needs('citizens:read')],
    loadComponent: async () => (await import('./features/anomalies/anomalies-page')).AnomaliesPage,
  },
  {
    path: 'duplicates',
    title: 'nav.duplicates',
    canActivate: [needs('citizens:read')],
    loadChildren: async () => (await import('./features/duplicates/duplicates.routes')).routes,
  },
  {
    path: 'reports',
    title: 'nav.reports',
    canActivate: [needs('citizens:read')],
    loadChildren: async () => (await import('./features/reports/reports.routes')).routes,
  },
  {
    path: 'queries',
    title: 'nav.queries',
    canActivate: [needs('assistant:use')],
    loadChildren: async () => (await import('./features/chat/chat.routes')).routes,
  },
  {
    path: 'credits',
    title: 'nav.credits',
    canActivate: [needs('credits:read')],
    loadComponent: async () => (await import('./features/credits/credits-page')).CreditsPage,
  },
  {
    path: 'model-calls',
    title: 'nav.modelCalls',
    canActivate: [needs('audit:read')],
    loadChildren: async () => (await import('./features/model-calls/model-calls.routes')).routes,
  },
  {
    path: 'staff',
    title: 'nav.staff',
    canActivate: [needs('staff:manage')],
    loadChildren: async () => (await import('./features/staff/staff.routes')).routes,
  },
  {
    path: 'audit',
    title: 'nav.audit',
    canActivate: [needs('audit:read')],
    loadComponent: async () => (await import('./features/audit/audit-page')).AuditPage,
  },
  {
    path: 'privacy',
    title: 'nav.privacy',
    canActivate: [needs('privacy:manage')],
    loadChildren: async () => (await import('./features/privacy/privacy.routes')).routes,
  },
  {
    path: 'operator',
    title: 'nav.operator',
    canActivate: [needs('installation:manage')],
    loadChildren: async () => (await import('./features/operator/operator.routes')).routes,
  },
  {
    path: 'account',
    title: 'nav.account',
    loadComponent: async () => (await import('./features/account/account-page')).AccountPage,
  },
  {
    path: '**',
    title: 'shell.notFound',
    loadComponent: async () => (await import('./shell/not-found-page')).NotFoundPage,
  },
];

export const routes: Routes = [
  {
    path: 'sign-in',
    title: 'signIn.title',
    canActivate: [signedOut],
    loadComponent: async () => (await import('./features/sign-in/sign-in-page')).SignInPage,
  },
  {
    path: 'setup',
    title: 'setup.title',
    loadComponent: async () => (await import('./features/setup/setup-page')).SetupPage,
  },
  {
    path: 'join',
    title: 'join.title',
    loadComponent: async () => (await import('./features/join/join-page')).JoinPage,
  },
  {
    path: 'print',
    canActivate: [signedIn],
    loadChildren: async () => (await import('./features/printouts/printouts.routes')).routes,
  },
  {
    path: '',
    canActivate: [signedIn],
    loadComponent: async () => (await import('./shell/shell')).Shell,
    children: pages,
  },
];
