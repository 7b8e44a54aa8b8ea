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
import { LoadState } from '../../shared/load-state';
import { PagedList } from '../../shared/paged-list';
import { Pager } from '../../shared/pager';
import { MomentPipe } from '../../shared/pipes';
import { TableScroll } from '../../shared/table-scroll';
import { Toast } from '../../shared/toast';

@Component({
  selector: 'app-failed-jobs',
  imports: [EmptyState, LoadState, MatButton, MomentPipe, Pager, TableScroll, TranslocoPipe],
  templateUrl: './failed-jobs.html',
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FailedJobs {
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
      this.toast.show(this.locale.text('operations.retried'));
    }
    this.list.reload();
  }

  protected async discard({ id, name }: FailedJob): Promise<void> {
    const agreed = await this.confirm.ask({
      title: this.locale.text('operations.discardTitle'),
      message: this.locale.text('operations.discardText', { name }),
      action: this.locale.text('actions.remove'),
      destructive: true,
    });
    if (!agreed) return;
    await this.toast.attempt(() => this.api.invoke(discardFailedJob, { id }));
    this.list.reload();
  }
}
