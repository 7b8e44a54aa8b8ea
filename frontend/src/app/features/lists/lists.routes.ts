import { Routes } from '@angular/router';
import { ListPage } from './list-page';
import { ListsPage } from './lists-page';

export const routes: Routes = [
  { path: '', component: ListsPage },
  { path: ':id', component: ListPage },
];
