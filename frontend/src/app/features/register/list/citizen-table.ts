import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { MatSortModule, Sort as SortEvent } from '@angular/material/sort';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { FieldValuePipe, FullNamePipe } from '../../../shared/citizen-pipes';
import { MomentPipe } from '../../../shared/pipes';
import { Citizen } from '../../../shared/register';
import { TableScroll } from '../../../shared/table-scroll';
import { ListQuery, Sort } from './list-query';

@Component({
  selector: 'app-citizen-table',
  imports: [FieldValuePipe, FullNamePipe, MatSortModule, MomentPipe, RouterLink, TableScroll, TranslocoPipe],
  templateUrl: './citizen-table.html',
  styles: `
    :host {
      display: block;
    }
    /* Ten columns fit a laptop's window. */
    .data-table :is(th, td):not(:first-child) {
      padding-inline: 4px 8px;
    }

    tbody tr {
      position: relative;
    }
    tbody :is(th, td) {
      max-width: 200px;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    /* The link covers its row. */
    a::after {
      content: '';
      position: absolute;
      inset: 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CitizenTable {
  readonly citizens = input.required<readonly Citizen[]>();
  readonly sort = input.required<Sort>();
  readonly order = input.required<ListQuery['order']>();
  readonly sortChange = output<Pick<ListQuery, 'sort' | 'order'>>();

  protected sortBy({ active, direction }: SortEvent): void {
    this.sortChange.emit({ sort: active as Sort, order: direction || 'asc' });
  }
}
