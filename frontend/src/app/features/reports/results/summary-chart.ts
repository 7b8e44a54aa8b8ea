import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { MatSelectModule } from '@angular/material/select';
import { Router } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Locale } from '../../../core/i18n/locale';
import { Chart } from '../../../shared/chart/chart';
import { ChartPick } from '../../../shared/chart/chart-data';
import { DenseField } from '../../../shared/dense-field';
import { listParams } from '../../../shared/register';
import { chartOfGroups } from './chart-of-groups';
import { residentsOf, Summary } from './summary';

/** Draws one of a summary's measures. Each bar leads to its residents. */
@Component({
  selector: 'app-summary-chart',
  host: { class: 'stack' },
  imports: [Chart, DenseField, MatSelectModule, TranslocoPipe],
  template: `
    @if (drawable().length > 1) {
      <mat-form-field>
        <mat-label>{{ 'reports.measure.charted' | transloco }}</mat-label>
        <mat-select [value]="measure()" (valueChange)="chosen.set($event)">
          @for (index of drawable(); track index) {
            <mat-option [value]="index">{{ summary().measures[index]?.header }}</mat-option>
          }
        </mat-select>
      </mat-form-field>
    }
    @let drawn = chart();
    <app-chart
      pickable
      [stacked]="drawn.isStacked"
      [label]="label()"
      [kind]="drawn.kind"
      [offersTable]="false"
      [labels]="drawn.labels"
      [series]="drawn.series"
      (picked)="open($event)"
    />
    @if (drawn.isCut) {
      <p class="muted small">{{ 'reports.chartCut' | transloco }}</p>
    }
  `,
  styles: `
    :host {
      padding: 16px;
    }
    mat-form-field {
      max-width: 320px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SummaryChart {
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);

  /** It needs a grouping, and a measure that is a number. */
  readonly summary = input.required<Summary>();

  protected readonly chosen = signal(0);
  protected readonly drawable = computed(() =>
    this.summary().measures.flatMap(({ isNumber }, index) => (isNumber ? index : [])),
  );
  protected readonly measure = computed(() =>
    this.drawable().includes(this.chosen()) ? this.chosen() : this.drawable()[0]!,
  );
  protected readonly label = computed(() => {
    const { groupingHeaders, measures } = this.summary();
    return [...groupingHeaders, measures[this.measure()]!.header].join(', ');
  });

  protected readonly chart = computed(() =>
    chartOfGroups(this.summary(), {
      measure: this.measure(),
      isScale: this.isScale(),
      rest: this.locale.text('reports.rest'),
    }),
  );

  protected open({ series, index }: ChartPick): void {
    const group = this.chart().series[series]?.filters[index];
    if (!group) return;
    const filter = residentsOf(this.summary(), group, this.summary().measures[this.measure()]!);
    void this.router.navigate(['/citizens'], { queryParams: listParams(filter) });
  }

  /** Numbers and dates in their own order are a scale. Bands are not, since each of them needs its label. */
  private isScale(): boolean {
    const { definition, groups } = this.summary();
    const { field, band } = definition.groupBy[0]!;
    const first = groups[0]?.values[0];
    const isOrdered = typeof first === 'number' || /^\d{4}-\d\d(-\d\d)?$/.test(String(first));
    return isOrdered && !band && field !== 'ageGroup' && typeof definition.orderBy[0]?.by !== 'number';
  }
}
