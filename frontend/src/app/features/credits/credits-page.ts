import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getCreditUsage } from '../../api/fn/credits/get-credit-usage';
import { listLedgerEntries } from '../../api/fn/credits/list-ledger-entries';
import { Locale } from '../../core/i18n/locale';
import { Session } from '../../core/session/session';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { Notice, Tone } from '../../shared/notice';
import { PageHeader } from '../../shared/page-header';
import { PagedList } from '../../shared/paged-list';
import { AmountPipe, DayPipe, MomentPipe, OrDashPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { CreditWatch } from './credit-watch';
import { DailyCapForm } from './daily-cap-form';
import { UsageView } from './usage-view';

const TONES: Partial<Record<string, Tone>> = {
  insufficient_credits: 'danger',
  no_provider: 'info',
  mode_off: 'info',
};

@Component({
  selector: 'app-credits-page',
  imports: [
    AmountPipe,
    Column,
    DailyCapForm,
    DataTable,
    DayPipe,
    LoadState,
    MatButtonToggleModule,
    MomentPipe,
    Notice,
    OrDashPipe,
    PageHeader,
    TranslocoPipe,
    UsageView,
  ],
  templateUrl: './credits-page.html',
  styles: `
    .figures {
      --column: 200px;
    }
    .figures li {
      display: grid;
      gap: 2px;
      align-content: start;
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CreditsPage {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  protected readonly session = inject(Session);
  protected readonly watch = inject(CreditWatch);

  protected readonly periods = [7, 30, 90];
  protected readonly days = signal(30);
  private readonly balance = computed(() => this.watch.state.value()?.balance);

  protected readonly usage = loaded(
    () => ({ days: this.days(), balance: this.balance(), language: this.locale.language() }),
    ({ days }) => this.api.invoke(getCreditUsage, { days }),
  );
  protected readonly grants = new PagedList(
    () => ({ only: 'grants' as const }),
    (request) => this.api.invoke(listLedgerEntries, request),
    10,
  );

  protected readonly warning = computed(() => {
    const state = this.watch.state.value();
    const name = state?.obstacle ?? (state?.isLow ? 'low' : undefined);
    return name && { name, tone: TONES[name] ?? 'warning' };
  });

  constructor() {
    this.watch.refresh();
  }
}
