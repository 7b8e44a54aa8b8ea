import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { Locale } from '../../core/i18n/locale';
import { EmptyState } from '../empty-state';
import { ReloadButton } from '../reload-button';
import { BarRows } from './bar-rows';
import { ChartKind, ChartPick, ChartSeries, paletteOf } from './chart-data';
import { ChartTable } from './chart-table';
import { Plot } from './plot';

/** A chart that can also be read, and used by keyboard, as a table. */
@Component({
  selector: 'app-chart',
  imports: [BarRows, ChartTable, EmptyState, Plot, ReloadButton, TranslocoPipe],
  templateUrl: './chart.html',
  styleUrl: './chart.css',
  host: { '[class.pickable]': 'pickable()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Chart {
  private readonly locale = inject(Locale);

  readonly label = input.required<string>();
  readonly kind = input<ChartKind>('bar');
  readonly labels = input.required<readonly string[]>();
  readonly series = input.required<readonly ChartSeries[]>();
  /** The minimum height in pixels. A chart grows with its host. */
  readonly height = input<number>();
  /** Applies to horizontal bars. Vertical bars are always stacked. */
  readonly stacked = input(false, { transform: booleanAttribute });
  /** False lets a line's axis start near its lowest value. */
  readonly fromZero = input(true);
  /** Makes each bar clickable. A click emits `picked`. */
  readonly pickable = input(false, { transform: booleanAttribute });
  /** False where the page already shows the same figures as a table. */
  readonly offersTable = input(true);
  readonly picked = output<ChartPick>();

  protected readonly palette = computed(() =>
    paletteOf(this.series(), this.labels(), [
      this.locale.text('gender.male'),
      this.locale.text('gender.female'),
    ]),
  );
  protected readonly isEmpty = computed(() => !this.series().some(({ values }) => values.some(Boolean)));
  protected readonly showsTable = signal(false);
}
