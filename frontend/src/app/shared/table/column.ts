import { booleanAttribute, Directive, inject, input, TemplateRef } from '@angular/core';

/** The rows of a table: an array, or a list that holds one page of them. */
export type Rows<T> = readonly T[] | { items(): readonly T[] };

export interface RowContext<T> {
  $implicit: T;
}

/** One column of an `<app-data-table>`. The template is the content of each of its cells. */
@Directive({ selector: 'ng-template[appColumn]' })
export class Column<T> {
  readonly cell = inject<TemplateRef<RowContext<T>>>(TemplateRef);

  /** Unique within the table. Sorting reports it. */
  readonly name = input.required<string>({ alias: 'appColumn' });
  /** The table's rows. They are never read here: they give the template's `let-row` its type. */
  readonly of = input.required<Rows<T>>();
  readonly header = input.required<string>();
  /** Shown in place of the header's text, for a header that holds a link or several parts. */
  readonly headerTemplate = input<TemplateRef<unknown>>();
  /** Keeps the header for screen readers only, as above a column of buttons. */
  readonly hideHeader = input(false, { transform: booleanAttribute });
  /** Marks the column that names its row, which a screen reader repeats with each of the other cells. */
  readonly rowHeader = input(false, { transform: booleanAttribute });
  /** Classes for the header and the cells, such as `number`, `words`, `nowrap` or `actions`. */
  readonly cellClass = input('');
  readonly width = input<string>();
  /** Makes the column sortable, and gives the direction of the first click. */
  readonly sortStart = input<'asc' | 'desc'>();

  static ngTemplateContextGuard<T>(_column: Column<T>, _context: unknown): _context is RowContext<T> {
    return true;
  }
}
