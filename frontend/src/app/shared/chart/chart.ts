import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  effect,
  ElementRef,
  inject,
  input,
  output,
  resource,
  signal,
  viewChild,
} from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { formatAmount, formatShare } from '../../core/i18n/formats';
import { Language, Locale } from '../../core/i18n/locale';
import { Theme } from '../../core/theme';
import { TableScroll } from '../table-scroll';
import { ChartKind, ChartPick, ChartSeries } from './chart-data';

/** A chart that can also be read, and used by keyboard, as a table. chart.js loads when the first one shows. */
@Component({
  selector: 'app-chart',
  imports: [TableScroll, TranslocoPipe],
  templateUrl: './chart.html',
  styles: `
    :host {
      display: block;
      min-width: 0;
    }
    .frame {
      position: relative;
    }
    canvas {
      position: absolute;
    }
    .switch {
      display: block;
      margin: 4px 0 0 auto;
      font-size: 0.75rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Chart {
  protected readonly locale = inject(Locale);
  private readonly theme = inject(Theme);
  private readonly canvas = viewChild<ElementRef<HTMLCanvasElement>>('canvas');

  readonly label = input.required<string>();
  readonly kind = input<ChartKind>('bar');
  readonly labels = input.required<readonly string[]>();
  readonly series = input.required<readonly ChartSeries[]>();
  readonly height = input(260);
  readonly stacked = input(false, { transform: booleanAttribute });
  readonly fromZero = input(true);
  /** `share` shows values between 0 and 1 as percentages. */
  readonly unit = input<'amount' | 'share'>('amount');
  /** Makes each value a way to its records, through `picked`. */
  readonly pickable = input(false, { transform: booleanAttribute });
  /** False where the page already shows the same figures as a table. */
  readonly offersTable = input(true);
  readonly picked = output<ChartPick>();

  protected readonly library = resource({ loader: () => import('./draw-chart') });
  protected readonly showsTable = signal(false);

  constructor() {
    effect((onCleanup) => {
      const canvas = this.canvas()?.nativeElement;
      if (!canvas || !this.library.hasValue()) return;
      const language = this.locale.language();
      const takeDown = this.library.value().drawChart(canvas, {
        kind: this.kind(),
        labels: this.labels(),
        series: this.series(),
        isStacked: this.stacked(),
        fromZero: this.fromZero(),
        isDark: this.theme.isDark(),
        format: (value) => this.format(value, language),
        onPick: this.pickable() ? (pick) => this.picked.emit(pick) : undefined,
      });
      onCleanup(takeDown);
    });
  }

  protected format(value: number | null | undefined, language: Language): string {
    if (typeof value !== 'number') return '—';
    return this.unit() === 'share' ? formatShare(value, language) : formatAmount(value, language);
  }
}
