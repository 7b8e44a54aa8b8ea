import { Routes } from '@angular/router';

export const routes: Routes = [
  { path: '', loadComponent: async () => (await import('./checks-page')).ChecksPage },
  { path: ':id', loadComponent: async () => (await import('./check-page')).CheckPage },
];
