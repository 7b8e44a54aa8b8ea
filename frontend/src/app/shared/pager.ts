import { ChangeDetectionStrategy, Component, computed, effect, inject, input, output } from '@angular/core';
import { MatPaginator, MatPaginatorIntl, PageEvent } from '@angular/material/paginator';
import { Locale } from '../core/i18n/locale';
import { Paging } from './paged-list';

/**
 * Material's paginator for a list that is paged by cursor. A cursor leads only to a neighbouring page, so the
 * paginator is told of three pages at most: the previous one, this one and the next one.
 */
@Component({
  selector: 'app-pager',
  imports: [MatPaginator],
  providers: [MatPaginatorIntl],
  template: `
    @if (pageCount() > 1 || (showSinglePage() && list().items().length)) {
      <mat-paginator
        #paginator
        hidePageSize
        pageSize="1"
        [pageIndex]="pageIndex()"
        [length]="pageCount()"
        (page)="turn($event, paginator)"
      />
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    mat-paginator {
      border-top: var(--pager-line, 1px) solid var(--line);
      font-variant-numeric: tabular-nums;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Pager {
  readonly list = input.required<Paging>();
  /** Shows the range even when the whole list fits on one page. */
  readonly showSinglePage = input(false);
  readonly pageChange = output();

  protected readonly pageIndex = computed(() => (this.list().offset() > 0 ? 1 : 0));
  protected readonly pageCount = computed(() => this.pageIndex() + (this.list().hasNext() ? 2 : 1));

  constructor() {
    const locale = inject(Locale);
    const labels = inject(MatPaginatorIntl);
    labels.getRangeLabel = () => {
      const list = this.list();
      const [from, to] = [list.offset() + 1, list.offset() + list.items().length];
      return locale.text('common.range', { from, to, total: list.total() });
    };
    effect(() => {
      labels.previousPageLabel = locale.text('actions.previousPage');
      labels.nextPageLabel = locale.text('actions.nextPage');
      labels.changes.next();
    });
  }

  protected turn({ pageIndex, previousPageIndex = 0 }: PageEvent, paginator: MatPaginator): void {
    // The paginator has moved itself, but only the list knows whether the page will change.
    paginator.pageIndex = previousPageIndex;
    if (pageIndex > previousPageIndex) this.list().next();
    else this.list().previous();
    this.pageChange.emit();
  }
}
