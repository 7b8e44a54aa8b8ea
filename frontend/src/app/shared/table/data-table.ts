import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  contentChildren,
  ElementRef,
  inject,
  input,
  output,
  viewChild,
} from '@angular/core';
import { MatSortModule, Sort } from '@angular/material/sort';
import { MatTableModule } from '@angular/material/table';
import { TranslocoPipe } from '@jsverse/transloco';
import { LoadState } from '../load-state';
import { PagedRows } from '../paged-list';
import { Pager } from '../pager';
import { Column } from './column';
import { RowDetail } from './row-detail';

/** One `<tr>`: a row, or the details under it. */
interface Line<T> {
  row: T;
  key: unknown;
  isDetail: boolean;
}

function idOrIndex(row: unknown, index: number): unknown {
  return (row as { id?: unknown } | null)?.id ?? index;
}

/**
 * The console's table, built on Material's table, sort and paginator. Its content is an `appColumn` template for
 * each column, and for a `list` the `<app-empty-state>` to show when there are no rows.
 */
@Component({
  selector: 'app-data-table',
  imports: [LoadState, MatSortModule, MatTableModule, NgTemplateOutlet, Pager, TranslocoPipe],
  templateUrl: './data-table.html',
  styles: `
    :host {
      display: block;
      min-width: 0;
    }
    /* A wide table scrolls by itself, by keyboard too, so that the page never scrolls sideways. */
    .scroller {
      position: relative;
      isolation: isolate;
      max-height: var(--table-max-height, none);
      overflow: auto;
      outline-offset: -2px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DataTable<T> {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  /** Names the table for screen readers. */
  readonly label = input.required<string>();
  /** A `PagedList`. The table then also shows its loading, failed and empty states, and a paginator. */
  readonly list = input<PagedRows<T>>();
  /** The rows to show. With a `list`, they replace its items. */
  readonly rows = input<readonly T[]>();
  /** Tells rows apart across reloads, so that a row keeps its focus and its open menu. */
  readonly rowKey = input<(row: T, index: number) => unknown>(idOrIndex);
  /** False for a table whose cells wrap to fit any width, which then needs no tab stop of its own. */
  readonly scrollable = input(true);
  /** The order that the rows are in. The table only asks for another order; its owner sorts. */
  readonly sort = input<Sort>();
  readonly sortChange = output<Sort>();

  /** The element that scrolls the rows, once there are any. */
  readonly scroller = viewChild<ElementRef<HTMLElement>>('scroller');

  protected readonly columns = contentChildren<Column<T>>(Column);
  protected readonly detail = contentChild<RowDetail<T>>(RowDetail);
  protected readonly columnNames = computed(() => this.columns().map((column) => column.name()));

  protected readonly lines = computed(() =>
    (this.rows() ?? this.list()?.items() ?? []).flatMap((row, index): Line<T>[] => {
      const line = { row, key: this.rowKey()(row, index), isDetail: false };
      return row === this.detail()?.row() ? [line, { row, key: this.detail(), isDetail: true }] : [line];
    }),
  );
  protected readonly keyOf = (_index: number, line: Line<T>): unknown => line.key;
  protected readonly isDetail = (_index: number, line: Line<T>): boolean => line.isDetail;

  protected scrollToTop(): void {
    if (this.host.getBoundingClientRect().top < 0) this.host.scrollIntoView();
  }
}
