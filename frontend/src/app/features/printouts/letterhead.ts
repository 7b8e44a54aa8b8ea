import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Session } from '../../core/session/session';
import { MomentPipe } from '../../shared/pipes';

/** The municipality, the time of printing and a title. Its content stands under the title. */
@Component({
  selector: 'app-letterhead',
  imports: [MomentPipe],
  template: `
    <p class="row spread">
      <strong>{{ session.tenant()?.name }}</strong>
      <span>{{ now | moment }}</span>
    </p>
    <h1>{{ heading() }}</h1>
    <ng-content />
  `,
  styles: `
    :host {
      display: block;
      margin-bottom: 3mm;
    }
    h1 {
      margin-block: 2mm 1mm;
      font-size: 14pt;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Letterhead {
  protected readonly session = inject(Session);
  protected readonly now = new Date().toISOString();

  readonly heading = input.required<string>();
}
