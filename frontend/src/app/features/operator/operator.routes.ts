import { Routes } from '@angular/router';
import { tabbedRoutes } from '../../shared/tabbed-page';
import { FailedJobs } from '../operations/failed-jobs';
import { InstallationTrailTab } from './installation-trail-tab';
import { TenantsTab } from './tenants-tab';

export const routes: Routes = tabbedRoutes('nav.operator', 'operator.hint', [
  { path: 'tenants', label: 'operator.tenants', component: TenantsTab },
  { path: 'jobs', label: 'operator.jobs', component: FailedJobs },
  { path: 'trail', label: 'nav.audit', component: InstallationTrailTab },
]);
