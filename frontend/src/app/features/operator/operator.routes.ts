import { Routes } from '@angular/router';
import { tabbedRoutes } from '../../shared/tabbed-page';
import { FailedJobsTab } from './failed-jobs-tab';
import { InstallationTrailTab } from './installation-trail-tab';
import { ModelTab } from './model-tab';
import { StatusTab } from './status-tab';
import { TenantsTab } from './tenants-tab';

export const routes: Routes = tabbedRoutes('nav.operator', 'operator.hint', [
  { path: 'tenants', label: 'operator.tenants', component: TenantsTab },
  { path: 'status', label: 'operator.status.title', component: StatusTab },
  { path: 'jobs', label: 'operator.jobs.title', component: FailedJobsTab },
  { path: 'model', label: 'operator.model.title', component: ModelTab },
  { path: 'trail', label: 'nav.audit', component: InstallationTrailTab },
]);
