import { Routes } from '@angular/router';
import { needs } from '../../core/session/guards';
import { QueryLogPage } from './log/query-log-page';
import { VotesPage } from './log/votes-page';

export const routes: Routes = [
  { path: '', component: QueryLogPage },
  { path: 'votes', title: 'chat.votes.title', canActivate: [needs('audit:read')], component: VotesPage },
];
