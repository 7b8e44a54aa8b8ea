import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { MatProgressBar } from '@angular/material/progress-bar';
import { Params, Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { previewReport } from '../../api/fn/reports/preview-report';
import { QueryGroup } from '../../api/models/query-group';
import { Locale } from '../../core/i18n/locale';
import { Chart } from '../../shared/chart/chart';
import { ChartPick } from '../../shared/chart/chart-data';
import { EmptyState } from '../../shared/empty-state';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { AmountPipe, SharePipe } from '../../shared/pipes';
import { listParams } from '../../shared/register';
import { ResultTable } from '../../shared/result-table';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { chartOfGroups } from './chart-of-groups';
import { Definition } from './definition';

@Component({
  selector: 'app-report-preview',
  host: { class: 'card flush' },
  imports: [
    AmountPipe,
    Chart,
    Column,
    DataTable,
    EmptyState,
    LoadState,
    MatButtonToggleModule,
    MatProgressBar,
    ResultTable,
    RouterLink,
    SharePipe,
    TranslocoPipe,
  ],
  templateUrl: './report-preview.html',
  styles: `
    :host {
      position: relative;
      display: block;
    }
    mat-progress-bar {
      position: absolute;
    }
    header {
      min-height: 36px;
      padding: 8px 12px;
      border-bottom: 1px solid var(--line);
    }
    header .row {
      align-items: baseline;
      gap: 0 12px;
    }
    app-chart {
      padding: 16px;
    }
    app-data-table {
      --table-max-height: 60vh;
    }
    .cut {
      padding: 8px 12px;
      border-top: 1px solid var(--line);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReportPreview {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);

  readonly definition = input.required<Definition>();
  readonly viewChange = output<Definition['view']>();

  // Switching between table and chart needs no new request.
  private readonly request = computed(
    () => {
      const { view, ...body } = this.definition();
      return { body, language: this.locale.language() };
    },
    { equal: (one, other) => JSON.stringify(one) === JSON.stringify(other) },
  );
  protected readonly preview = loaded(this.request, async ({ body }) => ({
    ...(await this.api.invoke(previewReport, { body })),
    asked: body,
  }));

  protected readonly chart = computed(() => {
    const result = this.preview.value();
    if (!result?.groups.length || this.definition().view !== 'chart') return undefined;
    const names = { count: result.headers.at(-1)!, rest: this.locale.text('reports.rest') };
    // If the preview is truncated, its last bar may be incomplete, so that bar is left out.
    const lastLabel = result.rowCount > result.groups.length ? result.groups.at(-1)!.labels[0] : undefined;
    const whole = result.groups.filter(({ labels }) => labels[0] !== lastLabel);
    return whole.length > 0 ? chartOfGroups(whole, result.asked.groupBy, names) : undefined;
  });

  protected residentsOf({ filter }: QueryGroup): Params {
    return listParams({ all: [this.preview.value()!.asked.filter, filter] });
  }

  protected open({ series, index }: ChartPick): void {
    const group = this.chart()?.groups[series]?.[index];
    if (group) void this.router.navigate(['/citizens'], { queryParams: this.residentsOf(group) });
  }
}
