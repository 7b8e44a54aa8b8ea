import { Routes } from '@angular/router';
import { ModelCallPage } from './model-call-page';
import { ModelCallsPage } from './model-calls-page';

export const routes: Routes = [
  { path: '', component: ModelCallsPage },
  { path: ':id', component: ModelCallPage },
];
