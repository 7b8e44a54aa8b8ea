import { Routes } from '@angular/router';
import { JoinPage } from './join-page';

export const routes: Routes = [{ path: '', title: 'join.title', component: JoinPage }];
