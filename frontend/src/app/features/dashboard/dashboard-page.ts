import { ChangeDetectionStrategy, Component } from '@angular/core';

/** The first page. */
@Component({
  selector: 'app-dashboard-page',
  template: '',
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DashboardPage {}
