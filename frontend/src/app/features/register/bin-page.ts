import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { deleteCitizen } from '../../api/fn/citizens/delete-citizen';
import { listBin } from '../../api/fn/citizens/list-bin';
import { restoreCitizen } from '../../api/fn/citizens/restore-citizen';
import { problemOf } from '../../core/http/problem';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { fullName, FullNamePipe } from '../../shared/citizen-pipes';
import { FieldValuePipe } from '../../shared/fields/field-pipes';
import { EmptyState } from '../../shared/empty-state';
import { Notice } from '../../shared/notice';
import { PageHeader } from '../../shared/page-header';
import { PagedList } from '../../shared/paged-list';
import { MomentPipe, OrDashPipe, ProblemPipe } from '../../shared/pipes';
import { Citizen } from '../../shared/register';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Task } from '../../shared/task';
import { Toast } from '../../shared/toast';

@Component({
  selector: 'app-bin-page',
  imports: [
    Column,
    DataTable,
    EmptyState,
    FieldValuePipe,
    FullNamePipe,
    MatButton,
    MomentPipe,
    Notice,
    OrDashPipe,
    PageHeader,
    ProblemPipe,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './bin-page.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BinPage {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  protected readonly problemOf = problemOf;
  protected readonly restoring = new Task();
  protected readonly list = new PagedList(
    () => ({ changes: this.changes.count() }),
    ({ limit, cursor }) => this.api.invoke(listBin, { limit, cursor }),
  );

  protected async restore(citizen: Citizen): Promise<void> {
    const { id } = citizen;
    const isRestored = await this.restoring.run(() => this.api.invoke(restoreCitizen, { id }));
    this.list.reload();
    if (!isRestored) return scrollTo(0, 0);
    this.toast.undoable(
      this.locale.text('register.bin.restored', { name: fullName(citizen, this.locale) }),
      async () => {
        await this.api.invoke(deleteCitizen, { id });
        this.changes.announce();
      },
    );
  }
}
