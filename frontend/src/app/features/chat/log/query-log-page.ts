import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { debounceTime } from 'rxjs';
import { Api } from '../../../api/api';
import { listQueries } from '../../../api/fn/queries/list-queries';
import { rerunQuery } from '../../../api/fn/queries/rerun-query';
import { Can } from '../../../core/session/can';
import { DenseField } from '../../../shared/dense-field';
import { PageHeader } from '../../../shared/page-header';
import { PagedList } from '../../../shared/paged-list';
import { AmountPipe, OrDashPipe } from '../../../shared/pipes';
import { Column } from '../../../shared/table/column';
import { Toast } from '../../../shared/toast';
import { Conversation } from '../conversation/conversation';
import { openResultDialog } from '../result/result-dialog';
import { QuestionLog } from './question-log';

@Component({
  selector: 'app-query-log-page',
  imports: [
    AmountPipe,
    Can,
    Column,
    DenseField,
    MatButton,
    MatIcon,
    MatInputModule,
    OrDashPipe,
    PageHeader,
    QuestionLog,
    ReactiveFormsModule,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './query-log-page.html',
  styles: 'mat-form-field { max-width: 420px; }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QueryLogPage {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly toast = inject(Toast);
  private readonly lastAnswer = toSignal(inject(Conversation).answered);

  protected readonly search = new FormControl('', { nonNullable: true });
  protected readonly q = toSignal(this.search.valueChanges.pipe(debounceTime(250)), { initialValue: '' });
  protected readonly runningId = signal<string | null>(null);
  protected readonly list = new PagedList(
    () => ({ q: this.q(), lastAnswer: this.lastAnswer()?.id }),
    ({ q, limit, cursor }) => this.api.invoke(listQueries, { q, limit, cursor }),
  );

  protected async run(id: string): Promise<void> {
    if (this.runningId()) return;
    this.runningId.set(id);
    await this.toast.attempt(async () =>
      openResultDialog(this.dialog, await this.api.invoke(rerunQuery, { id })),
    );
    this.runningId.set(null);
  }
}
