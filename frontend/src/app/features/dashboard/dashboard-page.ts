import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { today } from '@kutuk/locale/calendar';
import { Api } from '../../api/api';
import { getStatistics } from '../../api/fn/statistics/get-statistics';
import { formatMonth } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { PageHeader } from '../../shared/page-header';
import { AmountPipe, SharePipe } from '../../shared/pipes';
import { listParams } from '../../shared/register';
import { QualityTrend } from '../anomalies/quality-trend';
import { BriefingCard } from '../briefings/briefing-card';
import { EmptyRegister } from '../register/empty-register';
import { FigureCard } from './figure-card';
import { ageBands, growth, keyCounts, largestDistricts } from './figures';

@Component({
  selector: 'app-dashboard-page',
  imports: [
    AmountPipe,
    BriefingCard,
    EmptyRegister,
    FigureCard,
    LoadState,
    PageHeader,
    QualityTrend,
    RouterLink,
    SharePipe,
    TranslocoPipe,
  ],
  templateUrl: './dashboard-page.html',
  styles: `
    .counts {
      display: flex;
      flex-wrap: wrap;
      gap: 12px;
    }
    .counts li {
      flex: 1 1 120px;
    }
    .counts a {
      display: grid;
      gap: 2px;
      height: 100%;
      color: inherit;
      text-decoration: none;
      align-content: start;
    }
    .counts a:hover {
      border-color: var(--accent);
    }
    .charts {
      --column: max(360px, 40%);
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DashboardPage {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);

  protected readonly listParams = listParams;
  protected readonly statistics = loaded(inject(RegisterChanges).count, () => this.api.invoke(getStatistics));

  protected readonly view = computed(() => {
    const statistics = this.statistics.value();
    if (!statistics?.total) return undefined;
    const records = this.locale.text('dashboard.records');
    const pyramid = (['male', 'female'] as const).map((gender) => ({
      label: this.locale.text(`gender.${gender}`),
      figures: ageBands(statistics, gender),
    }));
    const districts = largestDistricts(statistics, this.locale.text('common.unknown'));
    const months = growth(statistics, today()).map((figure) => ({
      ...figure,
      label: formatMonth(figure.label, this.locale.language()),
    }));
    const leftOutOf = (figures: { count: number }[]): number =>
      figures.reduce((rest, { count }) => rest - count, statistics.total);
    return {
      total: statistics.total,
      counts: keyCounts(statistics, today()),
      pyramid,
      outsidePyramid: leftOutOf(pyramid.flatMap(({ figures }) => figures)),
      districts: [{ label: records, figures: districts }],
      outsideDistricts: leftOutOf(districts),
      growth: [{ label: records, figures: months }],
    };
  });
}
