import { ChangeDetectionStrategy, Component, output } from '@angular/core';
import { Filter } from '../../shared/register';

/** Turns a question in plain words into the list's filter. */
@Component({
  selector: 'app-question-box',
  template: '',
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QuestionBox {
  readonly filterChange = output<Filter>();
}
