import { ChangeDetectionStrategy, Component, computed, inject, input, linkedSignal } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { Router } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { createReport } from '../../api/fn/reports/create-report';
import { getReport } from '../../api/fn/reports/get-report';
import { replaceReport } from '../../api/fn/reports/replace-report';
import { Report } from '../../api/models/report';
import { Locale } from '../../core/i18n/locale';
import { Can } from '../../core/session/can';
import { Session } from '../../core/session/session';
import { Confirm } from '../../shared/confirm';
import { Failure } from '../../shared/failure';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { PageHeader } from '../../shared/page-header';
import { PrintButton } from '../../shared/printing/print-button';
import { SavedViews } from '../../shared/saved-views';
import { Task } from '../../shared/task';
import { Toast } from '../../shared/toast';
import { guardUnsaved, LEAVE_ANYWAY } from '../../shared/unsaved-work';
import { bodyOf, definitionOf, linkedDefinition, linkedFigures, linkedFilter } from './definition';
import { ReportActions } from './report-actions';
import { ReportBuilder } from './builder/report-builder';
import { ReportPreview } from './results/report-preview';

/** A saved report, or a new one that may start from a link's filter, groupings and columns. */
@Component({
  selector: 'app-report-page',
  host: { class: 'stack' },
  imports: [
    Can,
    Failure,
    LoadState,
    MatButton,
    MatIcon,
    MatIconButton,
    MatMenuModule,
    Notice,
    PageHeader,
    PrintButton,
    ReportBuilder,
    ReportPreview,
    TranslocoPipe,
  ],
  templateUrl: './report-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReportPage {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);
  private readonly toast = inject(Toast);
  private readonly views = inject(SavedViews);
  protected readonly actions = inject(ReportActions);

  readonly id = input<string>();
  readonly filter = input<string>();
  readonly groupBy = input<string>();
  readonly columns = input<string>();
  readonly figures = input<string>();
  readonly onePerHousehold = input<string>();

  protected readonly loading = loaded(this.id, (id) => this.api.invoke(getReport, { id }));
  protected readonly saved = linkedSignal(() => this.loading.value());
  private readonly start = computed(() => {
    const saved = this.saved();
    if (this.id()) return saved && definitionOf(saved);
    const linked = linkedDefinition(
      linkedFilter(this.filter()),
      this.groupBy()?.toString(),
      this.columns()?.toString(),
    );
    const definition = { ...linked, ...linkedFigures(this.figures()) };
    return this.onePerHousehold() === 'true' ? { ...definition, onePerHousehold: true } : definition;
  });
  protected readonly definition = linkedSignal(this.start);
  protected readonly isChanged = computed(
    () => JSON.stringify(this.definition()) !== JSON.stringify(this.start()),
  );
  protected readonly isLinkBroken = computed(() => Boolean(this.filter()) && !linkedFilter(this.filter()));
  protected readonly bodyOf = bodyOf;
  protected readonly saving = new Task();

  constructor() {
    const session = inject(Session);
    // There is no warning for a report that was never saved, or for a mere switch between table and chart.
    guardUnsaved(() => {
      const [saved, current] = [this.saved(), this.definition()];
      if (!saved || !current || !session.can('citizens:write')) return false;
      return JSON.stringify({ ...current, view: saved.view }) !== JSON.stringify(definitionOf(saved));
    });
  }

  protected async saveAsNew(): Promise<void> {
    const name = await this.askName('reports.saveTitle');
    if (!name) return;
    await this.saving.run(async () => {
      const { id } = await this.api.invoke(createReport, { body: { ...bodyOf(this.definition()!), name } });
      this.toast.show(this.locale.text('common.saved'));
      this.views.reload();
      await this.router.navigate(['/reports', id], { replaceUrl: !this.id(), ...LEAVE_ANYWAY });
    });
  }

  protected async save({ id, name, version }: Report): Promise<void> {
    await this.saving.run(async () => {
      this.saved.set(
        await this.api.invoke(replaceReport, { id, body: { ...bodyOf(this.definition()!), name, version } }),
      );
      this.toast.show(this.locale.text('common.saved'));
      this.views.reload();
    });
  }

  protected async rename(report: Report): Promise<void> {
    const name = await this.askName('reports.rename', report.name);
    if (name) await this.save({ ...report, name });
  }

  protected async delete(report: Report): Promise<void> {
    if (await this.actions.delete(report)) await this.router.navigate(['/reports'], LEAVE_ANYWAY);
  }

  private askName(titleKey: string, value?: string): Promise<string | undefined> {
    return this.confirm.askText({
      title: this.locale.text(titleKey),
      message: this.locale.text('reports.sharedHint'),
      label: this.locale.text('reports.name'),
      action: this.locale.text('actions.save'),
      value,
    });
  }
}
