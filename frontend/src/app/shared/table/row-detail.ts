import { Directive, inject, input, TemplateRef } from '@angular/core';
import { RowContext } from './column';

/** Content that an `<app-data-table>` shows across its whole width, under one of its rows. */
@Directive({ selector: 'ng-template[appRowDetail]' })
export class RowDetail<T> {
  readonly content = inject<TemplateRef<RowContext<T>>>(TemplateRef);

  /** The row that is open, if any. */
  readonly row = input.required<T | undefined>({ alias: 'appRowDetail' });

  static ngTemplateContextGuard<T>(_detail: RowDetail<T>, _context: unknown): _context is RowContext<T> {
    return true;
  }
}
