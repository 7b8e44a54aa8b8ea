import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Api } from '../../api/api';
import { listInstallationEvents } from '../../api/fn/audit/list-installation-events';
import { Locale } from '../../core/i18n/locale';
import { PagedList } from '../../shared/paged-list';
import { EventTable } from '../audit/event-table';

@Component({
  selector: 'app-installation-trail-tab',
  imports: [EventTable],
  template: '<app-event-table [list]="list" />',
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
