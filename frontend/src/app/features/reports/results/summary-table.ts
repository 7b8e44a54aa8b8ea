import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Locale } from '../../../core/i18n/locale';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';
import { Summary } from './summary';
import { tableOfGroups, wordsFor } from './table-of-groups';

/** A summary's groups and totals. Each figure is a link to its residents. */
@Component({
  selector: 'app-summary-table',
  imports: [Column, DataTable, RouterLink],
  templateUrl: './summary-table.html',
  styles: `
    :host {
      display: block;
      --table-max-height: 70vh;
    }
    :host a.total,
    .total {
      font-weight: 600;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SummaryTable {
  private readonly locale = inject(Locale);

  readonly label = input.required<string>();
  readonly summary = input.required<Summary>();

  protected readonly table = computed(() =>
    tableOfGroups(this.summary(), wordsFor(this.summary(), this.locale)),
  );
}
