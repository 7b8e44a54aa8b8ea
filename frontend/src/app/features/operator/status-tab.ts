import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { confirmMasterKeySaved } from '../../api/fn/checks/confirm-master-key-saved';
import { runInstallationChecks } from '../../api/fn/checks/run-installation-checks';
import { Finding } from '../../api/models/finding';
import { Failure } from '../../shared/failure';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Task } from '../../shared/task';

const TONES: Record<Finding['status'], string> = {
  ok: 'success',
  off: '',
  warning: 'warning',
  problem: 'danger',
};

/** The checks of `kutuk doctor`. */
@Component({
  selector: 'app-status-tab',
  imports: [Column, DataTable, Failure, LoadState, MatButton, TranslocoPipe],
  templateUrl: './status-tab.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StatusTab {
  private readonly api = inject(Api);

  protected readonly report = loaded(
    () => ({}),
    () => this.api.invoke(runInstallationChecks),
  );
  protected readonly confirming = new Task();

  protected toneOf({ status }: Finding): string {
    return TONES[status];
  }

  protected async confirmKeySaved(): Promise<void> {
    if (await this.confirming.run(() => this.api.invoke(confirmMasterKeySaved))) this.report.reload();
  }
}
