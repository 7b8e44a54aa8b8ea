import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listRecordAnomalies } from '../../api/fn/anomalies/list-record-anomalies';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { Anomaly } from '../../api/models/anomaly';
import { Can } from '../../core/session/can';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { Citizen } from '../../shared/register';
import { AnomalyButtons } from './anomaly-buttons';
import { AnomalyFixer } from './anomaly-fixer';
import { AnomalyValues } from './anomaly-values';
import { SeverityBadge } from './severity-badge';

/** What is wrong with one record, at the top of its page. */
@Component({
  selector: 'app-record-anomalies',
  imports: [AnomalyButtons, AnomalyValues, Can, LoadState, SeverityBadge, TranslocoPipe],
  template: `
    @let items = anomalies.value()?.items ?? [];
    @if (items.length || anomalies.error()) {
      <section class="card stack tight">
        <h2 #heading tabindex="-1">{{ 'nav.anomalies' | transloco }}</h2>
        <app-load-state [of]="anomalies" />
        <ul class="plain-list">
          @for (anomaly of items; track anomaly.type) {
            <li class="row">
              @if (anomaly.dismissal) {
                <span class="badge">{{ 'anomalies.dismissed' | transloco }}</span>
              } @else {
                <app-severity-badge [severity]="anomaly.severity" />
              }
              <strong>{{ anomaly.label }}</strong>
              <app-anomaly-values [anomaly]="anomaly" />
              <app-anomaly-buttons
                *appCan="'citizens:write'"
                [anomaly]="anomaly"
                (fixRequested)="fix(anomaly, heading)"
                (handled)="heading.focus()"
              />
            </li>
          }
        </ul>
      </section>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    li {
      min-height: 36px;
      padding-block: 2px;
    }
    li + li {
      border-top: 1px solid var(--line);
    }
    app-anomaly-values {
      flex: 1 1 200px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordAnomalies {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly fixer = inject(AnomalyFixer);
  private readonly locale = inject(Locale);

  readonly citizen = input.required<Citizen>();

  private readonly id = computed(() => this.citizen().id);
  protected readonly anomalies = loaded(
    () => ({ id: this.id(), changes: this.changes.count(), language: this.locale.language() }),
    ({ id }) => this.api.invoke(listRecordAnomalies, { id }),
  );

  protected fix(anomaly: Anomaly, heading: HTMLElement): Promise<void> {
    return this.fixer.fix(anomaly, () => heading.focus());
  }
}
