import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { AmountPipe } from '../pipes';
import { ChartPick, ChartSeries, colourOf } from './chart-data';

interface Bar {
  parts: { series: number; label: string; value: number }[];
  total: number;
}

/** Horizontal bars, each with its total at its end. */
@Component({
  selector: 'app-bar-rows',
  imports: [AmountPipe],
  template: `
    @for (row of rows(); track row.index) {
      <div class="line">
        <span class="name" [title]="row.label">{{ row.label }}</span>
        @for (bar of row.bars; track $index) {
          <div class="bar">
            @for (part of bar.parts; track part.series) {
              <!-- Keyboard users reach these values through the chart's table. -->
              <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -->
              <span
                class="part"
                [style.width.%]="(100 * part.value) / longest()"
                [style.background]="colourOf(part.series)"
                [title]="part.label + ': ' + (part.value | amount)"
                (click)="picked.emit({ index: row.index, series: part.series })"
              ></span>
            }
            <span class="total">{{ bar.total | amount }}</span>
          </div>
        }
      </div>
    }
  `,
  styleUrl: './bar-rows.css',
  host: {
    '[class.pyramid]': 'layout() === "pyramid"',
    '[style.--figure-width.ch]': 'longest().toLocaleString().length',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BarRows {
  readonly labels = input.required<readonly string[]>();
  readonly series = input.required<readonly ChartSeries[]>();
  readonly layout = input.required<'stacked' | 'grouped' | 'pyramid'>();
  readonly picked = output<ChartPick>();

  protected readonly colourOf = colourOf;

  protected readonly rows = computed(() => {
    const rows = this.labels().map((label, index) => ({ label, index, bars: this.barsAt(index) }));
    return this.layout() === 'pyramid' ? rows.reverse() : rows;
  });

  protected readonly longest = computed(() =>
    Math.max(...this.rows().flatMap(({ bars }) => bars.map(({ total }) => total))),
  );

  private barsAt(index: number): Bar[] {
    const parts = this.series().map(({ label, values }, series) => ({
      series,
      label,
      value: values[index] ?? 0,
    }));
    const bars = this.layout() === 'stacked' ? [parts] : parts.map((part) => [part]);
    return bars.map((own) => ({
      parts: own.filter(({ value }) => value > 0),
      total: own.reduce((total, { value }) => total + value, 0),
    }));
  }
}
