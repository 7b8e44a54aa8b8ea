import { ChangeDetectionStrategy, Component, ElementRef, inject, input } from '@angular/core';
import { Loadable, LoadState } from './load-state';
import { Paging } from './paged-list';
import { Pager } from './pager';
import { TableScroll } from './table-scroll';

/** A list in each of its states. Its content is the table, and the `<app-empty-state>` to show in its place. */
@Component({
  selector: 'app-paged-table',
  imports: [LoadState, Pager, TableScroll],
  template: `
    <app-load-state [of]="list()" />
    @if (list().isEmpty()) {
      <ng-content select="app-empty-state" />
    } @else if (list().hasValue()) {
      <app-table-scroll [label]="label()" [attr.aria-busy]="list().isLoading()"
        ><ng-content
      /></app-table-scroll>
      <app-pager [list]="list()" (turned)="showTop()" />
    }
  `,
  styles: ':host { display: block; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PagedTable {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  readonly list = input.required<Loadable & Paging & { isEmpty(): boolean }>();
  readonly label = input.required<string>();

  protected showTop(): void {
    if (this.host.getBoundingClientRect().top < 0) this.host.scrollIntoView();
  }
}
