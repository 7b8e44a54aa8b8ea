import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { EmptyState } from './empty-state';
import { ProblemPipe } from './pipes';

/** Angular's `resource()`, `loaded()` and `PagedList` all implement this. */
export interface Loadable {
  isLoading(): boolean;
  hasValue(): boolean;
  error(): unknown;
  reload(): unknown;
}

/** Shows that something is loading, or why it failed, with a retry. It takes no room once there is a value. */
@Component({
  selector: 'app-load-state',
  imports: [EmptyState, MatButton, ProblemPipe, TranslocoPipe],
  template: `
    @if (of().isLoading() && !of().hasValue()) {
      <p class="loading muted" role="status">
        <span class="spinner"></span>{{ 'common.loading' | transloco }}
      </p>
    } @else if (of().error(); as error) {
      <app-empty-state
        class="danger"
        role="alert"
        icon="error"
        [heading]="'common.loadFailed' | transloco"
        [hint]="error | problem"
      >
        <button matButton="outlined" type="button" (click)="of().reload()">
          {{ 'actions.retry' | transloco }}
        </button>
      </app-empty-state>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    .loading {
      display: flex;
      justify-content: center;
      align-items: center;
      gap: 10px;
      padding: 40px 16px;
    }
    .spinner {
      width: 16px;
      height: 16px;
      border: 2px solid var(--line);
      border-top-color: var(--accent);
      border-radius: 50%;
      animation: spin 0.9s linear infinite;
    }
    @keyframes spin {
      to {
        rotate: 1turn;
      }
    }
    @media (prefers-reduced-motion) {
      .spinner {
        animation: none;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoadState {
  readonly of = input.required<Loadable>();
}
