import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  output,
  untracked,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { BulkEdit } from '../../../api/models/bulk-edit';
import { Locale } from '../../../core/i18n/locale';
import { SelectionBar } from '../../../shared/bulk-edits/selection-bar';
import { PrintButton } from '../../../shared/printing/print-button';
import { Task } from '../../../shared/task';
import { Toast } from '../../../shared/toast';
import { ListResults } from './list-results';
import { ListSelection, MAX_IDS } from './list-selection';

/** The bar under the list while residents are selected, with the offer to select all that match. */
@Component({
  selector: 'app-selected-residents',
  imports: [MatButton, PrintButton, SelectionBar, TranslocoPipe],
  template: `
    @if (selection.value(); as selected) {
      <app-selection-bar
        [selection]="selected"
        [count]="ids()?.length ?? results.total()"
        (cleared)="selection.clear()"
        (editStarted)="selection.clear(); editStarted.emit($event)"
      >
        @if (elsewhere(); as count) {
          <span class="muted">{{ 'register.list.elsewhere' | transloco: { count } }}</span>
        }
        @if (ids() && results.total() > onPage()) {
          <button
            matButton
            type="button"
            [disabled]="selecting.isRunning() || results.page.isLoading()"
            (click)="selectAll()"
          >
            {{ 'register.list.selectAll' | transloco: { count: results.total() } }}
          </button>
        }
        <app-print-button
          [label]="'printouts.printSelected' | transloco"
          [request]="{ ...selected, ...results.arrangement() }"
        />
      </app-selection-bar>
    }
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SelectedResidents {
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);
  protected readonly results = inject(ListResults);
  protected readonly selection = inject(ListSelection);

  readonly editStarted = output<BulkEdit>();

  protected readonly selecting = new Task();
  /** Undefined while the selection is a filter. */
  protected readonly ids = computed(() => {
    const selected = this.selection.value();
    return selected && 'ids' in selected ? selected.ids : undefined;
  });
  protected readonly onPage = computed(
    () => this.results.items().filter(({ id }) => this.selection.has(id)).length,
  );
  protected readonly elsewhere = computed(() => (this.ids()?.length ?? this.onPage()) - this.onPage());

  /** A filter alone would also select the rest of each household. */
  private readonly filterOfRows = computed(() =>
    this.results.page.value()?.query.onePerHousehold ? undefined : this.results.wholeFilter(),
  );

  constructor() {
    effect(() => {
      const shown = this.filterOfRows();
      if (this.results.page.hasValue() || this.results.page.error())
        untracked(() => this.selection.follow(shown));
    });
  }

  /** Where no filter describes the rows, as after a search by number, they are selected one by one. */
  protected selectAll(): void {
    const filter = this.filterOfRows();
    if (filter) return this.selection.selectMatching(filter);
    const { query, total } = this.results.page.value()!;
    if (total > MAX_IDS)
      return this.toast.show(this.locale.text('register.list.tooMany', { count: MAX_IDS }));
    void this.selecting.run(() =>
      this.toast.attempt(async () => this.selection.selectIds(await this.results.allIds(query))),
    );
  }
}
