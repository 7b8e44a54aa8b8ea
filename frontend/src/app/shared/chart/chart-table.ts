import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { AmountPipe, OrDashPipe } from '../pipes';
import { Column } from '../table/column';
import { DataTable } from '../table/data-table';
import { ChartPick, ChartSeries } from './chart-data';

/** A chart's figures as a table, for screen readers and the keyboard. */
@Component({
  selector: 'app-chart-table',
  imports: [AmountPipe, Column, DataTable, OrDashPipe],
  template: `
    <app-data-table [rows]="rows()" [label]="label()">
      <ng-template appColumn="label" [of]="rows()" [header]="label()" hideHeader rowHeader let-row>
        {{ row.name }}
      </ng-template>
      @for (one of series(); track position; let position = $index) {
        <ng-template
          [appColumn]="'series' + position"
          [of]="rows()"
          [header]="one.label"
          cellClass="number"
          let-row
        >
          @let text = one.values[row.index] | amount | orDash;
          @if (pickable() && one.values[row.index]) {
            <button
              type="button"
              class="link"
              [attr.aria-label]="row.name + ', ' + one.label + ': ' + text"
              (click)="picked.emit({ index: row.index, series: position })"
            >
              {{ text }}
            </button>
          } @else {
            {{ text }}
          }
        </ng-template>
      }
    </app-data-table>
  `,
  styles: ':host { flex: auto; --table-max-height: 400px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChartTable {
  readonly label = input.required<string>();
  readonly labels = input.required<readonly string[]>();
  readonly series = input.required<readonly ChartSeries[]>();
  readonly pickable = input.required<boolean>();
  readonly picked = output<ChartPick>();

  protected readonly rows = computed(() => this.labels().map((name, index) => ({ name, index })));
}
