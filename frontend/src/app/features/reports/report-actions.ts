import { inject, Injectable } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { Api } from '../../api/api';
import { deleteReport } from '../../api/fn/reports/delete-report';
import { Report } from '../../api/models/report';
import { Locale } from '../../core/i18n/locale';
import { Confirm } from '../../shared/confirm';
import { openDialog } from '../../shared/open-dialog';
import { SavedViews } from '../../shared/saved-views';
import { Toast } from '../../shared/toast';
import { bodyOf, Definition } from './definition';
import { ExportDialog, ExportSubject } from './export-dialog';

/** The actions that the list of reports and a report's own page share. */
@Injectable({ providedIn: 'root' })
export class ReportActions {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly dialog = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);
  private readonly views = inject(SavedViews);

  export(definition: Definition, name?: string): void {
    const data: ExportSubject = { ...bodyOf(definition), name };
    void openDialog(this.dialog, ExportDialog, data);
  }

  /** Resolves with whether the report was deleted. */
  async delete({ id, name }: Report): Promise<boolean> {
    const isConfirmed = await this.confirm.ask({
      title: this.locale.text('reports.deleteTitle'),
      message: this.locale.text('reports.deleteMessage', { name }),
      action: this.locale.text('actions.delete'),
      destructive: true,
    });
    const isDeleted = isConfirmed && (await this.toast.attempt(() => this.api.invoke(deleteReport, { id })));
    if (isDeleted) this.views.reload();
    return isDeleted;
  }
}
