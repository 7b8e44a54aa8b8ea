import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { Citizen } from '../../shared/register';

/** The record page's card for access, legal hold and erasure. */
@Component({
  selector: 'app-record-privacy',
  template: '',
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordPrivacy {
  readonly citizen = input.required<Citizen>();
  /** The record was changed, so the page loads it again. */
  readonly changed = output();
}
