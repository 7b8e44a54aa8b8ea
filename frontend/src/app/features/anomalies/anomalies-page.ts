import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Can } from '../../core/session/can';
import { EmptyState } from '../../shared/empty-state';
import { LoadState } from '../../shared/load-state';
import { PageHeader } from '../../shared/page-header';
import { AmountPipe } from '../../shared/pipes';
import { ExplanationCard } from '../briefings/explanation-card';
import { AnomalyList } from './anomaly-list';
import { BulkFixes } from './bulk-fixes';
import { loadSummary } from './load-summary';
import { QualityTrend } from './quality-trend';

const SEVERITIES = ['high', 'medium', 'low'] as const;

@Component({
  selector: 'app-anomalies-page',
  imports: [
    AmountPipe,
    AnomalyList,
    BulkFixes,
    Can,
    EmptyState,
    ExplanationCard,
    LoadState,
    MatButton,
    PageHeader,
    QualityTrend,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './anomalies-page.html',
  styleUrl: './anomalies-page.css',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AnomaliesPage {
  readonly type = input<string>();
  readonly state = input<string>();

  protected readonly summary = loadSummary();
  private readonly types = computed(() => this.summary.value()?.types ?? []);

  /** The anomaly type that the URL names, or else the most severe type that has records. */
  protected readonly chosen = computed(
    () =>
      this.types().find(({ type }) => type === this.type()) ??
      this.types().find(({ records }) => records > 0),
  );
  private readonly listed = computed(() =>
    this.types().filter((one) => one.records + one.dismissed > 0 || one === this.chosen()),
  );
  protected readonly groups = computed(() =>
    SEVERITIES.map((severity) => ({
      severity,
      types: this.listed().filter((one) => one.severity === severity),
    })).filter(({ types }) => types.length > 0),
  );
  protected readonly passed = computed(() => this.types().filter((one) => !this.listed().includes(one)));
}
