import { Routes } from '@angular/router';

export const routes: Routes = [
  { path: '', loadComponent: async () => (await import('./start/imports-page')).ImportsPage },
  { path: ':id', loadComponent: async () => (await import('./import-page')).ImportPage },
];
