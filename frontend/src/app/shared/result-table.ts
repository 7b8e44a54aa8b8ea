import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { formatAmount, formatDay, formatMoment } from '../core/i18n/formats';
import { Language, Locale } from '../core/i18n/locale';
import { TableScroll } from './table-scroll';

const INSTANT = /^\d{4}-\d{2}-\d{2}T\d{2}:\d{2}/;
// A column of years would read "1.990" if it were grouped like a count.
const YEAR_COLUMN = /year|decade|y[ıi]l/i;

function cellText(value: unknown, column: string, language: Language): string | null {
  if (value === null || value === undefined) return null;
  if (typeof value === 'number')
    return YEAR_COLUMN.test(column) ? String(value) : formatAmount(value, language);
  if (typeof value !== 'string') return JSON.stringify(value);
  return INSTANT.test(value) ? formatMoment(value, language) : formatDay(value, language);
}

/** Rows of any shape, such as a query's result. An unknown value looks unlike any text. */
@Component({
  selector: 'app-result-table',
  imports: [RouterLink, TableScroll, TranslocoPipe],
  template: `
    <app-table-scroll [label]="label()" [style.max-height]="maxHeight()">
      <table class="data-table">
        <thead>
          <tr>
            @for (column of columns(); track $index) {
              <th scope="col" [class.number]="isNumeric()[$index]">{{ column }}</th>
            }
          </tr>
        </thead>
        <tbody>
          @for (row of cells(); track $index) {
            <tr>
              @let citizenId = citizenIds()?.[$index];
              @for (cell of row; track $index) {
                <td [class.number]="isNumeric()[$index]" [class.nowrap]="!cell || cell.length < 40">
                  @if (cell === null) {
                    <em class="badge">{{ 'common.noValue' | transloco }}</em>
                  } @else if ($first && citizenId) {
                    <a [routerLink]="['/citizens', citizenId]">{{ cell }}</a>
                  } @else {
                    {{ cell }}
                  }
                </td>
              }
            </tr>
          }
        </tbody>
      </table>
    </app-table-scroll>
  `,
  styles:
    ':host { display: block; min-width: 0; } td:not(.nowrap) { min-width: 280px; overflow-wrap: anywhere; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResultTable {
  private readonly locale = inject(Locale);

  readonly label = input.required<string>();
  readonly columns = input.required<readonly string[]>();
  readonly rows = input.required<readonly (readonly unknown[])[]>();
  /** For rows about people: makes each row's first cell a link to the record. */
  readonly citizenIds = input<readonly (string | null)[] | null>();
  readonly maxHeight = input('420px');

  protected readonly isNumeric = computed(() =>
    this.columns().map((_, index) => this.rows().some((row) => typeof row[index] === 'number')),
  );
  protected readonly cells = computed(() =>
    this.rows().map((row) =>
      this.columns().map((column, index) => cellText(row[index], column, this.locale.language())),
    ),
  );
}
