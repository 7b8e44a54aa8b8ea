import { Routes } from '@angular/router';
import { DismissedPairs } from './dismissed-pairs';
import { DuplicatesPage } from './duplicates-page';
import { MergeHistory } from './merge-history';
import { ReviewQueue } from './review/review-queue';

export const routes: Routes = [
  {
    path: '',
    component: DuplicatesPage,
    children: [
      { path: '', component: ReviewQueue },
      { path: 'merges', title: 'duplicates.tabs.merges', component: MergeHistory },
      { path: 'dismissed', title: 'duplicates.tabs.dismissed', component: DismissedPairs },
    ],
  },
];
