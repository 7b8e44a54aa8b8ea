import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { Citizen } from '../../shared/register';

/** What is wrong with one record, at the top of its page. */
@Component({
  selector: 'app-record-anomalies',
  template: '',
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordAnomalies {
  readonly citizen = input.required<Citizen>();
  /** The record was changed, so the page loads it again. */
  readonly changed = output();
}
