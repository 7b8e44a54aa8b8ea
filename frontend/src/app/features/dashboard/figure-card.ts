import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Router } from '@angular/router';
import { Chart } from '../../shared/chart/chart';
import { ChartKind, ChartPick } from '../../shared/chart/chart-data';
import { listParams } from '../../shared/register';
import { Figure } from './figures';

interface FigureSeries {
  label: string;
  figures: Figure[];
}

/** A chart in which each value links to the records that it counts. */
@Component({
  selector: 'app-figure-card',
  imports: [Chart],
  template: `
    <div>
      <h2>{{ heading() }}</h2>
      <p class="muted small">{{ hint() }}</p>
    </div>
    <app-chart
      class="grow"
      pickable
      [kind]="kind()"
      [label]="heading()"
      [labels]="labels()"
      [series]="values()"
      (picked)="open($event)"
    />
  `,
  host: { class: 'card stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FigureCard {
  private readonly router = inject(Router);

  readonly heading = input.required<string>();
  readonly hint = input.required<string>();
  readonly kind = input.required<ChartKind>();
  readonly series = input.required<FigureSeries[]>();

  protected readonly labels = computed(() => this.series()[0]?.figures.map(({ label }) => label) ?? []);
  protected readonly values = computed(() =>
    this.series().map(({ label, figures }) => ({ label, values: figures.map(({ count }) => count) })),
  );

  protected open({ series, index }: ChartPick): void {
    const figure = this.series()[series]?.figures[index];
    if (figure) void this.router.navigate(['/citizens'], { queryParams: listParams(figure.filter) });
  }
}
