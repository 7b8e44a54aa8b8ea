import { Routes } from '@angular/router';
import { needs } from '../../core/session/guards';
import type { FormPage } from './form/form-page';

const form = {
  canActivate: [needs('citizens:write')],
  canDeactivate: [(page: FormPage) => page.mayLeave()],
  loadComponent: async () => (await import('./form/form-page')).FormPage,
};

export const routes: Routes = [
  { path: '', loadComponent: async () => (await import('./list/list-page')).ListPage },
  { path: 'new', title: 'register.form.newTitle', ...form },
  {
    path: ':id',
    title: 'register.record.title',
    loadComponent: async () => (await import('./record/record-page')).RecordPage,
  },
  { path: ':id/edit', title: 'register.form.editTitle', ...form },
];
