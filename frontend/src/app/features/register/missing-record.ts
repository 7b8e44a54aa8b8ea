import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { problemOf } from '../../core/http/problem';
import { Can } from '../../core/session/can';
import { EmptyState } from '../../shared/empty-state';
import { Loadable, LoadState } from '../../shared/load-state';

/** Shown in place of a record that is loading, could not be loaded, or no longer exists. */
@Component({
  selector: 'app-missing-record',
  imports: [Can, EmptyState, LoadState, MatButton, RouterLink, TranslocoPipe],
  template: `
    @if (isGone()) {
      <app-empty-state
        icon="person_off"
        [heading]="'register.record.gone' | transloco"
        [hint]="'register.record.goneHint' | transloco"
      >
        <a matButton="filled" routerLink="/citizens">{{ 'register.list.showAll' | transloco }}</a>
        <a *appCan="'citizens:write'" matButton routerLink="/bin">{{
          'register.record.lookInBin' | transloco
        }}</a>
      </app-empty-state>
    } @else {
      <app-load-state [of]="of()" />
    }
  `,
  host: { class: 'card' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MissingRecord {
  readonly of = input.required<Loadable>();
  protected readonly isGone = computed(() => problemOf(this.of().error()).status === 404);
}
