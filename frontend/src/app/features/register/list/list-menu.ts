import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { Router } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { createReport } from '../../../api/fn/reports/create-report';
import { replaceReport } from '../../../api/fn/reports/replace-report';
import { Report } from '../../../api/models/report';
import { Locale } from '../../../core/i18n/locale';
import { Can } from '../../../core/session/can';
import { Confirm } from '../../../shared/confirm';
import { PrintButton } from '../../../shared/printing/print-button';
import { listParams } from '../../../shared/register';
import { SavedViews } from '../../../shared/saved-views';
import { Toast } from '../../../shared/toast';
import { Definition } from '../../reports/definition';
import { ReportActions } from '../../reports/report-actions';
import { ListAddress } from './list-address';
import { ListResults } from './list-results';

/** What can be done with the list as a whole: print it, save it as a view, export it, or start a report from it. */
@Component({
  selector: 'app-list-menu',
  imports: [Can, MatIcon, MatIconButton, MatMenuModule, PrintButton, TranslocoPipe],
  templateUrl: './list-menu.html',
  styles: ':host { display: contents; } p { padding: 8px 12px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListMenu {
  private readonly address = inject(ListAddress);
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  private readonly results = inject(ListResults);
  private readonly router = inject(Router);
  private readonly toast = inject(Toast);
  private readonly views = inject(SavedViews);
  protected readonly reports = inject(ReportActions);

  /** The saved view that is open. */
  readonly view = input<Report>();
  readonly bulkEditsAsked = output();

  /** The list as a report. There is none for a search by number. */
  protected readonly definition = computed((): Definition | undefined => {
    const filter = this.results.wholeFilter();
    const { onePerHousehold } = this.address.query();
    return (
      filter && {
        filter,
        onePerHousehold,
        ...this.results.arrangement(),
        groupBy: [],
        measures: [],
        view: 'table',
      }
    );
  });

  protected openReport({ filter, columns, onePerHousehold }: Definition): void {
    void this.router.navigate(['/reports/new'], {
      queryParams: {
        ...listParams(filter),
        columns: columns.join(),
        onePerHousehold: onePerHousehold || undefined,
      },
    });
  }

  protected async saveAsNew(definition: Definition): Promise<void> {
    const name = await this.confirm.askText({
      title: this.locale.text('register.views.save'),
      message: this.locale.text('register.views.saveHint'),
      label: this.locale.text('register.views.name'),
      action: this.locale.text('actions.save'),
    });
    if (name) await this.save(() => this.api.invoke(createReport, { body: { ...definition, name } }));
  }

  protected replace({ id, name, version }: Report, definition: Definition): Promise<void> {
    return this.save(() => this.api.invoke(replaceReport, { id, body: { ...definition, name, version } }));
  }

  private async save(send: () => Promise<Report>): Promise<void> {
    await this.toast.attempt(async () => {
      const { id } = await send();
      this.toast.show(this.locale.text('common.saved'));
      await this.router.navigate(['/citizens/views', id]);
    });
    this.views.reload();
  }
}
