import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { EmptyState } from '../../../shared/empty-state';
import { joinChips } from '../../questions/chips';
import { EmptyRegister } from '../empty-register';
import { ListAddress } from './list-address';
import { filterOf, withoutHiding } from './list-query';
import { ResultPage } from './list-results';

/** Says why the list is empty, and offers the way out. */
@Component({
  selector: 'app-no-residents',
  imports: [EmptyRegister, EmptyState, MatButton, TranslocoPipe],
  template: `
    @let shown = page();
    @if (shown.hidden) {
      <app-empty-state
        role="status"
        icon="visibility_off"
        [heading]="'register.list.onlyHidden' | transloco: { count: shown.hidden }"
        [hint]="'register.list.onlyHiddenHint' | transloco"
      >
        <button matButton="tonal" type="button" (click)="address.setFilter(unhidden())">
          {{ 'register.list.showHidden' | transloco }}
        </button>
      </app-empty-state>
    } @else if (shown.query.q || unhidden()) {
      <app-empty-state
        role="status"
        icon="search_off"
        [heading]="'register.list.noMatch' | transloco"
        [hint]="hint() | transloco"
      >
        @for (suggestion of shown.suggestions; track suggestion) {
          <button matButton="tonal" type="button" (click)="address.change({ q: suggestion })">
            {{ suggestion }}
          </button>
        }
        <button matButton type="button" (click)="address.startOver()">
          {{ 'register.list.showAll' | transloco }}
        </button>
      </app-empty-state>
    } @else {
      <app-empty-register />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NoResidents {
  protected readonly address = inject(ListAddress);

  readonly page = input.required<ResultPage>();

  protected readonly unhidden = computed(() => joinChips(withoutHiding(filterOf(this.page().query))));
  protected readonly hint = computed(() => {
    const { suggestions, query } = this.page();
    if (suggestions.length > 0) return 'register.list.didYouMean';
    return query.q ? 'register.list.noNameHint' : 'register.list.noMatchHint';
  });
}
