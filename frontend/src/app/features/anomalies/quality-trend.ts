import { ChangeDetectionStrategy, Component } from '@angular/core';

/** The dashboard's card of data quality over time. */
@Component({
  selector: 'app-quality-trend',
  template: '',
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QualityTrend {}
