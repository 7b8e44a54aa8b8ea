import { Routes } from '@angular/router';
import { needs } from '../../core/session/guards';
import { asksBeforeLeaving } from '../../shared/unsaved-work';
import { opensSavedView } from './list/open-saved-view';

const form = {
  canActivate: [needs('citizens:write')],
  canDeactivate: [asksBeforeLeaving],
  loadComponent: async () => (await import('./form/form-page')).FormPage,
};

export const routes: Routes = [
  { path: '', loadComponent: async () => (await import('./list/list-page')).ListPage },
  { path: 'views/:id', canActivate: [opensSavedView], children: [] },
  { path: 'new', title: 'register.form.newTitle', ...form },
  {
    path: ':id',
    title: 'register.record.title',
    canDeactivate: [asksBeforeLeaving],
    loadComponent: async () => (await import('./record/record-page')).RecordPage,
  },
  { path: ':id/edit', title: 'register.form.editTitle', ...form },
];
