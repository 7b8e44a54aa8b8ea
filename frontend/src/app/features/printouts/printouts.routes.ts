import { Routes } from '@angular/router';
import { needs } from '../../core/session/guards';
import { LabelsPage } from './labels-page';
import { LetterPage } from './letter-page';
import { PersonPage } from './person-page';
import { TablePage } from './table-page';

const canActivate = [needs('citizens:export')];

export const routes: Routes = [
  { path: 'table', title: 'printouts.table.title', canActivate, component: TablePage },
  { path: 'labels', title: 'printouts.labels.title', canActivate, component: LabelsPage },
  { path: 'citizens/:id', title: 'printouts.person.title', canActivate, component: PersonPage },
  {
    path: 'requests/:id',
    title: 'printouts.letter.title',
    canActivate: [needs('privacy:manage')],
    component: LetterPage,
  },
];
