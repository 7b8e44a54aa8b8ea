import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Api } from '../../api/api';
import { listInstallationEvents } from '../../api/fn/audit/list-installation-events';
import { Locale } from '../../core/i18n/locale';
import { LoadState } from '../../shared/load-state';
import { PagedList } from '../../shared/paged-list';
import { Pager } from '../../shared/pager';
import { EventTable } from '../audit/event-table';

@Component({
  selector: 'app-installation-trail-tab',
  imports: [EventTable, LoadState, Pager],
  template: `
    <section class="card flush">
      <app-load-state [of]="list" />
      @if (list.hasValue()) {
        <app-event-table [events]="list.items()" />
        <app-pager [list]="list" />
      }
    </section>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InstallationTrailTab {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);

  protected readonly list = new PagedList(
    () => ({ language: this.locale.language() }),
    (request) => this.api.invoke(listInstallationEvents, request),
  );
}
