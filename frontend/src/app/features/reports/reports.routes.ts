import { Routes } from '@angular/router';
import { asksBeforeLeaving } from '../../shared/unsaved-work';
import { ReportPage } from './report-page';
import { ReportsPage } from './reports-page';

export const routes: Routes = [
  { path: '', component: ReportsPage },
  { path: 'new', title: 'reports.new', component: ReportPage },
  { path: ':id', canDeactivate: [asksBeforeLeaving], component: ReportPage },
];
