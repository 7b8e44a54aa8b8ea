import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatIcon } from '@angular/material/icon';

/** Says that there is nothing here, and what to do next. Its content is the buttons. */
@Component({
  selector: 'app-empty-state',
  imports: [MatIcon],
  template: `
    <span class="symbol"><mat-icon [svgIcon]="icon()" /></span>
    <p>
      <strong>{{ heading() }}</strong>
    </p>
    @if (hint()) {
      <p class="muted">{{ hint() }}</p>
    }
    <div class="row"><ng-content /></div>
  `,
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      align-items: center;
      gap: 6px;
      padding: 40px 16px;
      text-align: center;
    }
    .symbol {
      display: flex;
      margin-bottom: 6px;
      padding: 12px;
      border-radius: 50%;
      background: var(--tone-soft, var(--accent-soft));
      color: var(--tone, var(--accent));
    }
    p {
      max-width: 56ch;
    }
    .row {
      justify-content: center;
      margin-top: 10px;
    }
    .row:empty {
      display: none;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EmptyState {
  readonly icon = input('inbox');
  readonly heading = input.required<string>();
  readonly hint = input<string>();
}
