import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatMenuModule } from '@angular/material/menu';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { createReport } from '../../../api/fn/reports/create-report';
import { ShownResult } from '../../../api/models/shown-result';
import { AuthorisedFetch } from '../../../core/http/authorised-fetch';
import { Locale } from '../../../core/i18n/locale';
import { Can } from '../../../core/session/can';
import { Confirm } from '../../../shared/confirm';
import { Failure } from '../../../shared/failure';
import { Printer } from '../../../shared/printing/printer';
import { listParams } from '../../../shared/register';
import { Task } from '../../../shared/task';
import { Toast } from '../../../shared/toast';
import { listArrangement } from '../../questions/query-links';

/** What can be done with a result: open it in the list, print it, save it or export it. Its content is further buttons. */
@Component({
  selector: 'app-result-actions',
  imports: [Can, Failure, MatButton, MatMenuModule, RouterLink, TranslocoPipe],
  templateUrl: './result-actions.html',
  styles: `
    .row {
      gap: 0;
      margin-inline: -8px;
    }
  `,
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResultActions {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly http = inject(AuthorisedFetch);
  private readonly locale = inject(Locale);
  private readonly printer = inject(Printer);
  private readonly router = inject(Router);
  private readonly toast = inject(Toast);

  readonly result = input.required<ShownResult>();

  protected readonly exporting = new Task();
  protected readonly saving = new Task();
  protected readonly formats = ['xlsx', 'csv', 'tsv'];
  protected readonly isOneFigure = computed(
    () => this.result().rowCount === 1 && this.result().columns.length === 1,
  );
  /** A report or a printout has no condition on its groups. */
  protected readonly canBeSaved = computed(() => this.result().query?.having.length === 0);

  /** A share leads to those whom it counts. */
  protected readonly listLink = computed(() => {
    const { filter, query } = this.result();
    const [share, ...others] = query?.measures.filter(({ fn }) => fn === 'share') ?? [];
    const shown = filter && share?.filter && others.length === 0 ? { all: [filter, share.filter] } : filter;
    return shown && { ...listParams(shown), ...(query && listArrangement(query)) };
  });

  protected print(): void {
    const { having: _having, ...query } = this.result().query!;
    this.printer.open('table', { ...query, title: this.result().title.slice(0, 200) || undefined });
  }

  protected async save(): Promise<void> {
    const name = await this.confirm.askText({
      title: this.locale.text('chat.result.saveTitle'),
      message: this.locale.text('chat.result.saveHint'),
      label: this.locale.text('chat.result.name'),
      action: this.locale.text('actions.save'),
      value: this.result().title,
    });
    if (!name) return;
    const { having: _having, ...query } = this.result().query!;
    await this.saving.run(async () => {
      const { id } = await this.api.invoke(createReport, { body: { ...query, name } });
      this.toast.show(this.locale.text('common.saved'));
      await this.router.navigate(['/reports', id]);
    });
  }

  protected export(format: string): void {
    void this.exporting.run(() =>
      this.http.download(`/queries/${this.result().queryId}/export`, { body: { format } }),
    );
  }
}
