import { Routes } from '@angular/router';
import { tabbedRoutes } from '../../shared/tabbed-page';
import { ExportTab } from './export-tab';
import { RequestsTab } from './requests-tab';
import { RetentionTab } from './retention-tab';

export const routes: Routes = tabbedRoutes('nav.privacy', 'privacy.hint', [
  { path: 'requests', label: 'privacy.requests.title', component: RequestsTab },
  { path: 'retention', label: 'privacy.retention.title', component: RetentionTab },
  { path: 'export', label: 'privacy.export.title', component: ExportTab },
]);
