import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatProgressBar } from '@angular/material/progress-bar';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listAuditEvents } from '../../api/fn/audit/list-audit-events';
import { verifyAuditChain } from '../../api/fn/audit/verify-audit-chain';
import { AuditVerification } from '../../api/models/audit-verification';
import { AuthorisedFetch } from '../../core/http/authorised-fetch';
import { Locale } from '../../core/i18n/locale';
import { EmptyState } from '../../shared/empty-state';
import { Failure } from '../../shared/failure';
import { Notice } from '../../shared/notice';
import { PageHeader } from '../../shared/page-header';
import { PagedList } from '../../shared/paged-list';
import { Task } from '../../shared/task';
import { ExplanationCard } from '../briefings/explanation-card';
import { AuditFilter, AuditFilters, Category } from './audit-filters';
import { EventTable } from './event-table';

/** The filters live in the URL, and arrive as inputs. */
@Component({
  selector: 'app-audit-page',
  host: { class: 'stack' },
  imports: [
    AuditFilters,
    EmptyState,
    EventTable,
    ExplanationCard,
    Failure,
    MatButton,
    MatIcon,
    MatProgressBar,
    Notice,
    PageHeader,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './audit-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AuditPage {
  private readonly api = inject(Api);
  private readonly files = inject(AuthorisedFetch);
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);

  readonly type = input<string>();
  readonly category = input<Category>();
  readonly actorId = input<string>();
  readonly subjectId = input<string>();
  readonly from = input<string>();
  readonly to = input<string>();

  protected readonly filter = computed(() => ({
    type: this.type(),
    category: this.category(),
    actorId: this.actorId(),
    subjectId: this.subjectId(),
    from: this.from(),
    to: this.to(),
  }));

  protected readonly task = new Task();
  protected readonly verification = signal<AuditVerification | undefined>(undefined);

  protected readonly list = new PagedList(
    () => ({ ...this.filter(), language: this.locale.language() }),
    (request) => this.api.invoke(listAuditEvents, request),
  );

  protected setFilter(queryParams: AuditFilter): void {
    void this.router.navigate([], { queryParams, queryParamsHandling: 'merge' });
  }

  protected async verify(): Promise<void> {
    this.verification.set(undefined);
    await this.task.run(async () => this.verification.set(await this.api.invoke(verifyAuditChain)));
  }

  protected async export(): Promise<void> {
    const given = Object.entries(this.filter()).filter((entry): entry is [string, string] =>
      Boolean(entry[1]),
    );
    await this.task.run(() => this.files.download(`/audit/export?${new URLSearchParams(given).toString()}`));
  }
}
