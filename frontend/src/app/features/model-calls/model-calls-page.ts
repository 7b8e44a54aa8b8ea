import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatSelectModule } from '@angular/material/select';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listModelCalls } from '../../api/fn/model/list-model-calls';
import { Locale } from '../../core/i18n/locale';
import { Session } from '../../core/session/session';
import { DenseField } from '../../shared/dense-field';
import { EmptyState } from '../../shared/empty-state';
import { Notice } from '../../shared/notice';
import { PageHeader } from '../../shared/page-header';
import { PagedList } from '../../shared/paged-list';
import { AmountPipe, MomentPipe, OrDashPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { CreditWatch } from '../credits/credit-watch';
import { CallOutcome, DollarsPipe } from './call-parts';

@Component({
  selector: 'app-model-calls-page',
  imports: [
    AmountPipe,
    CallOutcome,
    Column,
    DataTable,
    DenseField,
    DollarsPipe,
    EmptyState,
    MatSelectModule,
    MomentPipe,
    Notice,
    OrDashPipe,
    PageHeader,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './model-calls-page.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelCallsPage {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);
  protected readonly session = inject(Session);
  protected readonly model = inject(CreditWatch).state.value;

  readonly prompt = input<string>();
  readonly outcome = input<'ok' | 'failed'>();

  protected readonly calls = new PagedList(
    () => ({ prompt: this.prompt(), outcome: this.outcome(), language: this.locale.language() }),
    (request) => this.api.invoke(listModelCalls, request),
  );

  protected setFilter(name: 'prompt' | 'outcome', value: string): void {
    void this.router.navigate([], { queryParams: { [name]: value || null }, queryParamsHandling: 'merge' });
  }
}
