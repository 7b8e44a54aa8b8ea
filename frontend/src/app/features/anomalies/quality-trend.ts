import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getQualityTrend } from '../../api/fn/anomalies/get-quality-trend';
import { AnomalySummary } from '../../api/models/anomaly-summary';
import { formatDay } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';
import { Chart } from '../../shared/chart/chart';
import { LoadState } from '../../shared/load-state';
import { Loaded, loaded } from '../../shared/loaded';
import { AmountPipe, DayPipe } from '../../shared/pipes';

/** A trend needs two days. Until then, the card lists more anomaly types in place of the chart. */
const SHOWN_TYPES = { besideChart: 3, alone: 6 };

/** The quality score, and how it has moved. */
@Component({
  selector: 'app-quality-trend',
  imports: [AmountPipe, Chart, DayPipe, LoadState, RouterLink, TranslocoPipe],
  templateUrl: './quality-trend.html',
  styles: `
    :host {
      display: contents;
    }
    .score {
      align-items: baseline;
    }
    .meter {
      overflow: hidden;
      border-radius: 3px;
      background: var(--line);
    }

    .meter div {
      height: 6px;
      background: var(--series-0);
    }

    li a:not(:hover) {
      text-decoration: none;
    }

    li {
      min-height: 32px;
      border-top: 1px solid var(--line);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QualityTrend {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);

  readonly summary = input.required<Loaded<AnomalySummary>>();
  /** Whether the card links to the anomalies page. */
  readonly isLinked = input(true);

  // Loading the summary stores today's score, so the trend is loaded again after it.
  private readonly history = loaded(
    () => ({ after: this.summary().value() }),
    () => this.api.invoke(getQualityTrend),
  );
  protected readonly days = computed(() => this.history.value()?.days ?? []);

  protected readonly hasTrend = computed(() => this.days().length > 1);
  /** A large register takes seconds to scan, so the last stored score is shown in the meantime. */
  protected readonly current = computed(() => this.summary().value() ?? this.days().at(-1));
  protected readonly worst = computed(() =>
    (this.summary().value()?.types ?? [])
      .filter(({ records }) => records > 0)
      .slice(0, this.hasTrend() ? SHOWN_TYPES.besideChart : SHOWN_TYPES.alone),
  );
  protected readonly change = computed(() => {
    const [before, latest] = this.days().slice(-2);
    return (
      before && latest && { day: before.day, points: Math.round((latest.score - before.score) * 10) / 10 }
    );
  });
  protected readonly labels = computed(() =>
    this.days().map(({ day }) => formatDay(day, this.locale.language())),
  );
  protected readonly series = computed(() => [
    { label: this.locale.text('anomalies.score.label'), values: this.days().map(({ score }) => score) },
  ]);
}
