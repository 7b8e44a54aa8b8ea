import { Routes } from '@angular/router';
import { AccountPage } from './account-page';

export const routes: Routes = [{ path: '', component: AccountPage }];
