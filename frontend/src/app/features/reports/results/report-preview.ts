import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { MatProgressBar } from '@angular/material/progress-bar';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { previewReport } from '../../../api/fn/reports/preview-report';
import { Locale } from '../../../core/i18n/locale';
import { EmptyState } from '../../../shared/empty-state';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { LoadState } from '../../../shared/load-state';
import { loaded } from '../../../shared/loaded';
import { ResultTable } from '../../../shared/result-table';
import { bodyOf, Definition } from '../definition';
import { Summary, summaryOf } from './summary';
import { SummaryChart } from './summary-chart';
import { SummaryTable } from './summary-table';

@Component({
  selector: 'app-report-preview',
  host: { class: 'card flush' },
  imports: [
    EmptyState,
    LoadState,
    MatButtonToggleModule,
    MatProgressBar,
    ResultTable,
    SummaryChart,
    SummaryTable,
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
    .note {
      padding: 8px 12px;
      border-top: 1px solid var(--line);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReportPreview {
  private readonly api = inject(Api);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly locale = inject(Locale);

  readonly definition = input.required<Definition>();
  readonly viewChange = output<Definition['view']>();

  // Switching between table and chart needs no new request.
  private readonly request = computed(
    () => ({ body: bodyOf({ ...this.definition(), view: 'table' }), language: this.locale.language() }),
    { equal: (one, other) => JSON.stringify(one) === JSON.stringify(other) },
  );
  protected readonly preview = loaded(this.request, async ({ body }) => ({
    ...(await this.api.invoke(previewReport, { body })),
    asked: body,
  }));

  protected readonly summary = computed((): Summary | undefined => {
    const result = this.preview.value();
    return result && summaryOf(result.asked, result, (key) => this.catalogue.find(key)?.type === 'choices');
  });

  protected readonly isGrouped = computed(() => Boolean(this.summary()?.groupingHeaders.length));
  protected readonly canChart = computed(
    () => this.isGrouped() && this.summary()!.measures.some(({ isNumber }) => isNumber),
  );
  protected readonly showsChart = computed(() => this.canChart() && this.definition().view === 'chart');
}
