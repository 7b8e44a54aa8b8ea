import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { discardFailedJob } from '../../api/fn/operations/discard-failed-job';
import { listFailedJobs } from '../../api/fn/operations/list-failed-jobs';
import { retryFailedJob } from '../../api/fn/operations/retry-failed-job';
import { FailedJob } from '../../api/models/failed-job';
import { Locale } from '../../core/i18n/locale';
import { Confirm } from '../../shared/confirm';
import { EmptyState } from '../../shared/empty-state';
import { PagedList } from '../../shared/paged-list';
import { MomentPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Toast } from '../../shared/toast';

@Component({
  selector: 'app-failed-jobs-tab',
  imports: [Column, DataTable, EmptyState, MatButton, MomentPipe, TranslocoPipe],
  templateUrl: './failed-jobs-tab.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FailedJobsTab {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  protected readonly list = new PagedList(
    () => ({}),
    (request) => this.api.invoke(listFailedJobs, request),
    20,
  );

  protected async retry({ id }: FailedJob): Promise<void> {
    if (await this.toast.attempt(() => this.api.invoke(retryFailedJob, { id }))) {
      this.toast.show(this.locale.text('operator.jobs.retried'));
    }
    this.list.reload();
  }

  protected async discard({ id, name }: FailedJob): Promise<void> {
    const agreed = await this.confirm.ask({
      title: this.locale.text('operator.jobs.discardTitle'),
      message: this.locale.text('operator.jobs.discardText', { name }),
      action: this.locale.text('actions.remove'),
      destructive: true,
    });
    if (!agreed) return;
    await this.toast.attempt(() => this.api.invoke(discardFailedJob, { id }));
    this.list.reload();
  }
}
