import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Citizen } from '../../shared/register';

/** The file and line that a record came from, as a line on its page. */
@Component({
  selector: 'app-record-source',
  template: '',
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordSource {
  readonly citizen = input.required<Citizen>();
}
