import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { Sort as SortEvent } from '@angular/material/sort';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Locale } from '../../../core/i18n/locale';
import { FullNamePipe } from '../../../shared/citizen-pipes';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { FieldValuePipe } from '../../../shared/fields/field-pipes';
import { valueIn } from '../../../shared/fields/field-values';
import { MomentPipe } from '../../../shared/pipes';
import { Citizen } from '../../../shared/register';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';
import { ListColumns } from './list-columns';
import { ListQuery } from './list-query';

const CELL_CLASSES: Partial<Record<string, string>> = { nationalId: 'mono muted', createdAt: 'muted' };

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
  private readonly catalogue = inject(FieldCatalogue);
  private readonly keys = inject(ListColumns).shown;
  private readonly locale = inject(Locale);

  readonly citizens = input.required<readonly Citizen[]>();
  readonly sort = input.required<string>();
  readonly order = input.required<ListQuery['order']>();
  readonly sortChange = output<Pick<ListQuery, 'sort' | 'order'>>();

  protected readonly valueIn = valueIn;
  protected readonly columns = computed(() =>
    this.keys().map((key) => {
      const field = this.catalogue.find(key);
      const isNumber = field?.type === 'number';
      const firstOrder: ListQuery['order'] = isNumber || key === 'createdAt' ? 'desc' : 'asc';
      return {
        key,
        header: key === 'createdAt' ? this.locale.text('register.list.added') : this.catalogue.label(key),
        cellClass: isNumber ? 'number' : `truncated ${CELL_CLASSES[key] ?? ''}`,
        sortStart: field?.sortable ? firstOrder : undefined,
      };
    }),
  );

  protected sortBy({ active, direction }: SortEvent): void {
    this.sortChange.emit({ sort: active, order: direction || 'asc' });
  }
}
