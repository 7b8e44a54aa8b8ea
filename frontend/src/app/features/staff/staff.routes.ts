import { Routes } from '@angular/router';
import { tabbedRoutes } from '../../shared/tabbed-page';
import { ApiKeysTab } from './api-keys-tab';
import { SettingsTab } from './settings-tab';
import { UsersTab } from './users-tab';

export const routes: Routes = tabbedRoutes('nav.staff', 'staff.hint', [
  { path: 'users', label: 'staff.users.title', component: UsersTab },
  { path: 'keys', label: 'staff.keys.title', component: ApiKeysTab },
  { path: 'settings', label: 'staff.settings.title', component: SettingsTab },
]);
