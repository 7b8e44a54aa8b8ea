import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import {
  formatAmount,
  formatDay,
  formatMoment,
  formatNumber,
  formatPhone,
  NO_VALUE,
} from '../core/i18n/formats';
import { Language, Locale } from '../core/i18n/locale';
import { Column } from './table/column';
import { DataTable } from './table/data-table';

const INSTANT = /^\d{4}-\d{2}-\d{2}T\d{2}:\d{2}/;
// A column of years would read "1.990" if it were grouped like a count.
const YEAR_COLUMN = /year|decade|y[ıi]l/i;

export function cellText(value: unknown, column: string, language: Language, isStored: boolean): string {
  if (value === null || value === undefined || value === '') return NO_VALUE;
  if (typeof value === 'number') {
    if (YEAR_COLUMN.test(column) && /^\d{4}$/.test(String(value))) return String(value);
    return (isStored ? formatNumber : formatAmount)(value, language);
  }
  if (typeof value !== 'string') return JSON.stringify(value);
  return INSTANT.test(value) ? formatMoment(value, language) : formatPhone(formatDay(value, language));
}

/** Shows rows of any shape, such as a query's result. */
@Component({
  selector: 'app-result-table',
  imports: [Column, DataTable, RouterLink],
  template: `
    <app-data-table [rows]="records()" [label]="label()" [style.--table-max-height]="maxHeight()">
      @for (header of columns(); track index; let index = $index) {
        <ng-template
          [appColumn]="'column' + index"
          [of]="records()"
          [header]="header"
          [cellClass]="isNumeric()[index] ? 'number' : 'nowrap'"
          let-record
        >
          @let text = record.cells[index]!;
          @if (index === 0 && record.citizenId) {
            <a [routerLink]="['/citizens', record.citizenId]" [class.long]="text.length >= 40">{{ text }}</a>
          } @else {
            <span [class.long]="text.length >= 40">{{ text }}</span>
          }
        </ng-template>
      }
    </app-data-table>
  `,
  styles: `
    :host {
      display: block;
      min-width: 0;
    }
    .long {
      display: block;
      min-width: 280px;
      overflow-wrap: anywhere;
      white-space: normal;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResultTable {
  private readonly locale = inject(Locale);

  readonly label = input.required<string>();
  readonly columns = input.required<readonly string[]>();
  readonly rows = input.required<readonly (readonly unknown[])[]>();
  /** For rows about people: makes each row's first cell a link to the record. */
  readonly citizenIds = input<readonly (string | null)[] | null>();
  /** Stored numbers keep all their digits, and computed ones are rounded. */
  readonly isStored = input(false);
  readonly maxHeight = input('420px');

  protected readonly isNumeric = computed(() =>
    this.columns().map((_, index) => this.rows().some((row) => typeof row[index] === 'number')),
  );
  protected readonly records = computed(() =>
    this.rows().map((row, rowIndex) => ({
      citizenId: this.citizenIds()?.[rowIndex],
      cells: this.columns().map((column, index) =>
        cellText(row[index], column, this.locale.language(), this.isStored()),
      ),
    })),
  );
}
