import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Notice } from './notice';
import { ProblemPipe } from './pipes';

/** Says why an action failed. It takes no room while there is no error. */
@Component({
  selector: 'app-failure',
  imports: [Notice, ProblemPipe],
  template: `
    @if (error()) {
      <app-notice tone="danger">{{ error() | problem }}</app-notice>
    }
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Failure {
  readonly error = input.required<unknown>();
}
