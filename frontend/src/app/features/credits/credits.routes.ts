import { Routes } from '@angular/router';
import { CreditsPage } from './credits-page';

export const routes: Routes = [{ path: '', component: CreditsPage }];
