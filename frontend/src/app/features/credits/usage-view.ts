import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import type { CreditUsage } from '../../api/models/credit-usage';
import { formatDay } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';
import { Chart } from '../../shared/chart/chart';
import { AmountPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { tabulate } from './usage';

/** Spent credits, by day and by feature. */
@Component({
  selector: 'app-usage-view',
  imports: [AmountPipe, Chart, Column, DataTable, TranslocoPipe],
  template: `
    @if (table().features.length) {
      <app-chart [label]="'credits.usage.byDay' | transloco" [labels]="days()" [series]="table().features" />
      <app-data-table [rows]="table().features" [label]="'credits.usage.byFeature' | transloco">
        <ng-template
          appColumn="feature"
          [of]="table().features"
          [header]="'credits.usage.feature' | transloco"
          let-feature
        >
          {{ feature.label }}
        </ng-template>
        <ng-template
          appColumn="uses"
          [of]="table().features"
          [header]="'credits.usage.uses' | transloco"
          cellClass="number"
          let-feature
        >
          {{ feature.uses | amount }}
        </ng-template>
        <ng-template
          appColumn="credits"
          [of]="table().features"
          [header]="'credits.credits' | transloco"
          cellClass="number"
          let-feature
        >
          {{ feature.credits | amount }}
        </ng-template>
      </app-data-table>
    } @else {
      <p class="muted">{{ 'credits.usage.none' | transloco }}</p>
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UsageView {
  private readonly locale = inject(Locale);

  readonly usage = input.required<CreditUsage>();

  protected readonly table = computed(() => tabulate(this.usage()));
  protected readonly days = computed(() =>
    this.table().days.map((day) => formatDay(day, this.locale.language()).slice(0, 5)),
  );
}
