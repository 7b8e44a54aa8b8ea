import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { AmountPipe, OrDashPipe } from '../pipes';
import { ChartPick, ChartSeries, Palette } from './chart-data';

interface Bar {
  parts: { series: number; label: string; value: number }[];
  /** Null when none of its values is known, which is not the same as zero. */
  total: number | null;
}

/** Horizontal bars, each with its total at its end. A negative value extends to the left of the others' start. */
@Component({
  selector: 'app-bar-rows',
  imports: [AmountPipe, OrDashPipe],
  template: `
    @for (row of rows(); track row.index) {
      <div class="line">
        <span class="name">{{ row.label }}</span>
        @for (bar of row.bars; track $index) {
          <div class="bar">
            @if (scale().lowest < 0) {
              <span class="offset" [style.width.%]="offsetOf(bar)"></span>
            }
            @for (part of bar.parts; track part.series) {
              <!-- Keyboard users reach these values through the chart's table. -->
              <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -->
              <span
                class="part"
                [style.width.%]="percentOf(part.value)"
                [style.background]="palette()(part.series, row.index)"
                [title]="part.label + ': ' + (part.value | amount)"
                (click)="picked.emit({ index: row.index, series: part.series })"
              ></span>
            }
            <span class="total">{{ bar.total | amount | orDash }}</span>
          </div>
        }
      </div>
    }
  `,
  styleUrl: './bar-rows.css',
  host: {
    '[class.pyramid]': 'layout() === "pyramid"',
    '[style.--figure-width.ch]': 'scale().figureLength',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BarRows {
  readonly labels = input.required<readonly string[]>();
  readonly series = input.required<readonly ChartSeries[]>();
  readonly layout = input.required<'stacked' | 'grouped' | 'pyramid'>();
  readonly palette = input.required<Palette>();
  readonly picked = output<ChartPick>();

  protected readonly rows = computed(() => {
    const rows = this.labels().map((label, index) => ({ label, index, bars: this.barsAt(index) }));
    return this.layout() === 'pyramid' ? rows.reverse() : rows;
  });

  protected readonly scale = computed(() => {
    const totals = this.rows().flatMap(({ bars }) => bars.map(({ total }) => total ?? 0));
    const lowest = Math.min(0, ...totals);
    return {
      lowest,
      span: Math.max(0, ...totals) - lowest,
      figureLength: Math.max(...totals.map((total) => total.toLocaleString().length)),
    };
  });

  protected percentOf(value: number): number {
    return (100 * Math.abs(value)) / this.scale().span;
  }

  protected offsetOf({ total }: Bar): number {
    return this.percentOf(Math.min(0, total ?? 0) - this.scale().lowest);
  }

  private barsAt(index: number): Bar[] {
    const parts = this.series().map(({ label, values }, series) => {
      const value = values[index] ?? null;
      return value === null ? [] : [{ series, label, value }];
    });
    return (this.layout() === 'stacked' ? [parts.flat()] : parts).map((known) => ({
      parts: known.filter(({ value }) => value !== 0),
      total: known.length > 0 ? known.reduce((total, { value }) => total + value, 0) : null,
    }));
  }
}
