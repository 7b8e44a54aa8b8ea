import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { MatProgressBar } from '@angular/material/progress-bar';
import { MatSelectModule } from '@angular/material/select';
import { Params, Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getAuditChoices } from '../../api/fn/audit/get-audit-choices';
import { listAuditEvents } from '../../api/fn/audit/list-audit-events';
import { verifyAuditChain } from '../../api/fn/audit/verify-audit-chain';
import { AuditEvent } from '../../api/models/audit-event';
import { AuditVerification } from '../../api/models/audit-verification';
import { AuthorisedFetch } from '../../core/http/authorised-fetch';
import { Locale } from '../../core/i18n/locale';
import { EmptyState } from '../../shared/empty-state';
import { Failure } from '../../shared/failure';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { PageHeader } from '../../shared/page-header';
import { PagedList } from '../../shared/paged-list';
import { Pager } from '../../shared/pager';
import { Task } from '../../shared/task';
import { ExplanationCard } from '../briefings/explanation-card';
import { EventTable } from './event-table';

type Category = NonNullable<AuditEvent['category']>;

/** The filters live in the URL, and arrive as inputs. */
@Component({
  selector: 'app-audit-page',
  host: { class: 'stack' },
  imports: [
    EmptyState,
    EventTable,
    ExplanationCard,
    Failure,
    LoadState,
    MatButton,
    MatIcon,
    MatInputModule,
    MatProgressBar,
    MatSelectModule,
    Notice,
    PageHeader,
    Pager,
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

  private readonly filter = computed(() => ({
    type: this.type(),
    category: this.category(),
    actorId: this.actorId(),
    subjectId: this.subjectId(),
    from: this.from(),
    to: this.to(),
  }));

  protected readonly categories: Category[] = ['read', 'write', 'bulk', 'access', 'settings', 'privacy'];
  protected readonly task = new Task();
  protected readonly verification = signal<AuditVerification | undefined>(undefined);
  protected readonly choices = loaded(this.locale.language, () => this.api.invoke(getAuditChoices));
  protected readonly list = new PagedList(
    () => ({ ...this.filter(), language: this.locale.language() }),
    (request) => this.api.invoke(listAuditEvents, request),
  );

  protected narrow(queryParams: Params): void {
    void this.router.navigate([], { queryParams, queryParamsHandling: 'merge' });
  }

  protected chooseKind(kind: string | undefined): void {
    const category = this.categories.find((known) => known === kind);
    this.narrow({ category, type: category ? undefined : kind });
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
