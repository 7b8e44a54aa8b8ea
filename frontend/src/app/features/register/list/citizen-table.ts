import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { Sort as SortEvent } from '@angular/material/sort';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { FullNamePipe } from '../../../shared/citizen-pipes';
import { FieldValuePipe } from '../../../shared/fields/field-pipes';
import { MomentPipe } from '../../../shared/pipes';
import { Citizen } from '../../../shared/register';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';
import { ListQuery, Sort } from './list-query';

@Component({
  selector: 'app-citizen-table',
  imports: [Column, DataTable, FieldValuePipe, FullNamePipe, MomentPipe, RouterLink, TranslocoPipe],
  templateUrl: './citizen-table.html',
  styles: `
    :host {
      display: block;
    }
    /* Narrower cells let ten columns fit a laptop's window. */
    app-data-table {
      --cell-padding: 5px 4px 5px 8px;
    }
    /* The link is stretched over its row, so that a click anywhere in the row opens the record. */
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
