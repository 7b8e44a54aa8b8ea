import { ChangeDetectionStrategy, Component } from '@angular/core';

/** The daily briefing, at the top of the dashboard. */
@Component({
  selector: 'app-briefing-card',
  template: '',
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BriefingCard {}
