import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getPopulation } from '../../api/fn/population/get-population';
import { getStatistics } from '../../api/fn/statistics/get-statistics';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { PageHeader } from '../../shared/page-header';
import { AmountPipe, SharePipe } from '../../shared/pipes';
import { listParams } from '../../shared/register';
import { loadSummary } from '../anomalies/load-summary';
import { QualityTrend } from '../anomalies/quality-trend';
import { BriefingCard } from '../briefings/briefing-card';
import { ScanWatch } from '../duplicates/scan-watch';
import { EmptyRegister } from '../register/empty-register';
import { FigureCard } from './figure-card';
import { ageBands, Figure, keyCounts, largestNeighbourhoods } from './figures';
import { WorkCard } from './work-card';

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
    WorkCard,
  ],
  providers: [ScanWatch],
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
  private readonly changes = inject(RegisterChanges);
  private readonly locale = inject(Locale);

  protected readonly listParams = listParams;
  protected readonly statistics = loaded(this.changes.count, () => this.api.invoke(getStatistics));
  protected readonly population = loaded(this.changes.count, () => this.api.invoke(getPopulation));
  protected readonly anomalies = loadSummary();
  protected readonly scans = inject(ScanWatch);

  protected readonly view = computed(() => {
    const population = this.population.value();
    if (!population) return undefined;
    const pyramid = (['male', 'female'] as const).map((gender) => ({
      label: this.locale.text(`gender.${gender}`),
      figures: ageBands(population, gender),
    }));
    const neighbourhoods = largestNeighbourhoods(population);
    const leftOutOf = (figures: Figure[]): number =>
      figures.reduce((rest, { count }) => rest - count, population.total);
    return {
      total: population.total,
      counts: keyCounts(population),
      pyramid,
      outsidePyramid: leftOutOf(pyramid.flatMap(({ figures }) => figures)),
      neighbourhoods: [{ label: this.locale.text('dashboard.counts.active'), figures: neighbourhoods }],
      outsideNeighbourhoods: leftOutOf(neighbourhoods),
    };
  });
}
