import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { runLocalInstallationChecks } from '../../api/fn/checks/run-local-installation-checks';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { reloadWhile } from '../../shared/reload-while';

const RELOAD_EVERY_MS = 60_000;

/** Stands above every page of whoever runs the installation, while something cannot wait. */
@Component({
  selector: 'app-installation-alerts',
  imports: [Notice, RouterLink, TranslocoPipe],
  template: `
    @for (finding of urgent(); track $index) {
      <app-notice [tone]="finding.status === 'problem' ? 'danger' : 'warning'">
        {{ finding.message }}
        <a routerLink="/operator/status">{{ 'operator.status.whatToDo' | transloco }}</a>
      </app-notice>
    }
  `,
  styles: 'app-notice { margin-bottom: 12px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InstallationAlerts {
  private readonly api = inject(Api);
  private readonly report = loaded(
    () => ({}),
    () => this.api.invoke(runLocalInstallationChecks),
  );

  protected readonly urgent = computed(() =>
    (this.report.value()?.findings ?? []).filter(
      ({ check, status }) => status === 'problem' || (status === 'warning' && check === 'disk'),
    ),
  );

  constructor() {
    reloadWhile(this.report, () => true, RELOAD_EVERY_MS);
  }
}
