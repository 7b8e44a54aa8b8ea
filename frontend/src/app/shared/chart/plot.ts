import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import { AmountPipe, OrDashPipe } from '../pipes';
import { axisFor } from './axis';
import { ChartPick, ChartSeries, Palette } from './chart-data';

const LETTER_WIDTH_PX = 8;
const MARGINS_PX = 64;
const MAX_DOTS = 40;

/** Draws stacked columns or lines over an axis. Hovering over a column shows its values. */
@Component({
  selector: 'app-plot',
  imports: [AmountPipe, OrDashPipe],
  templateUrl: './plot.html',
  styleUrl: './plot.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Plot {
  private readonly width = signal(0);

  readonly labels = input.required<readonly string[]>();
  readonly series = input.required<readonly ChartSeries[]>();
  readonly isLine = input.required<boolean>();
  readonly fromZero = input.required<boolean>();
  readonly palette = input.required<Palette>();
  readonly picked = output<ChartPick>();

  protected readonly pointed = signal<number | undefined>(undefined);
  protected readonly hasDots = computed(() => this.labels().length <= MAX_DOTS);

  protected readonly axis = computed(() => {
    const values = this.isLine()
      ? this.series().flatMap((one) => one.values.filter((value) => value !== null))
      : this.labels().map((_, index) =>
          this.series().reduce((total, one) => total + (one.values[index] ?? 0), 0),
        );
    return axisFor(this.fromZero() ? [0, ...values] : values);
  });

  /** Each series as a polyline's points. A label is one unit wide, and the axis is a hundred high. */
  protected readonly lines = computed(() =>
    this.series().map(({ values }) =>
      values
        .flatMap((value, index) =>
          value === null ? [] : `${index + 0.5},${100 - this.axis().percentOf(value)}`,
        )
        .join(' '),
    ),
  );

  /** Only every nth label is shown, so that the labels do not overlap. */
  protected readonly labelStep = computed(() => {
    const letters = Math.max(...this.labels().map(({ length }) => length)) + 1;
    return Math.ceil((this.labels().length * letters * LETTER_WIDTH_PX) / this.width());
  });

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const observer = new ResizeObserver(() => this.width.set(host.clientWidth - MARGINS_PX));
    afterNextRender(() => observer.observe(host));
    inject(DestroyRef).onDestroy(() => observer.disconnect());
  }
}
