import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import type { CreditUsage } from '../../api/models/credit-usage';
import { formatDay } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';
import { Chart } from '../../shared/chart/chart';
import { AmountPipe } from '../../shared/pipes';
import { TableScroll } from '../../shared/table-scroll';
import { tabulate } from './usage';

/** Spent credits, by day and by feature. */
@Component({
  selector: 'app-usage-view',
  imports: [AmountPipe, Chart, TableScroll, TranslocoPipe],
  template: `
    @if (table().features.length) {
      <app-chart [label]="'credits.usage.byDay' | transloco" [labels]="days()" [series]="table().features" />
      <app-table-scroll [label]="'credits.usage.byFeature' | transloco">
        <table class="data-table">
          <thead>
            <tr>
              <th scope="col">{{ 'credits.usage.feature' | transloco }}</th>
              <th scope="col" class="number">{{ 'credits.usage.uses' | transloco }}</th>
              <th scope="col" class="number">{{ 'credits.credits' | transloco }}</th>
            </tr>
          </thead>
          <tbody>
            @for (feature of table().features; track feature.label) {
              <tr>
                <td>{{ feature.label }}</td>
                <td class="number">{{ feature.uses | amount }}</td>
                <td class="number">{{ feature.credits | amount }}</td>
              </tr>
            }
          </tbody>
        </table>
      </app-table-scroll>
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
