import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { Params, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listReports } from '../../api/fn/reports/list-reports';
import { Report } from '../../api/models/report';
import { Locale } from '../../core/i18n/locale';
import { Can } from '../../core/session/can';
import { EmptyState } from '../../shared/empty-state';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';
import { PageHeader } from '../../shared/page-header';
import { PagedList } from '../../shared/paged-list';
import { MomentPipe } from '../../shared/pipes';
import { listParams } from '../../shared/register';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { ALL_COLUMNS, definitionOf, isSummary } from './definition';
import { ReportActions } from './report-actions';

const STARTERS: { label: string; params: Params }[] = [
  { label: 'reports.starters.neighbourhoods', params: { groupBy: 'neighbourhood' } },
  { label: 'reports.starters.ages', params: { groupBy: 'ageGroup,gender' } },
  {
    label: 'reports.starters.elderly',
    params: listParams({
      all: [
        { field: 'age', operator: 'atLeast', value: 65 },
        { field: 'status', operator: 'is', value: 'active' },
      ],
    }),
  },
  { label: 'reports.starters.noPhone', params: listParams({ field: 'phone', operator: 'missing' }) },
  { label: 'reports.starters.everything', params: { columns: ALL_COLUMNS } },
];

@Component({
  selector: 'app-reports-page',
  host: { class: 'stack' },
  imports: [
    Can,
    Column,
    DataTable,
    EmptyState,
    MatButton,
    MatIcon,
    MatIconButton,
    MomentPipe,
    PageHeader,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './reports-page.html',

  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReportsPage {
  private readonly api = inject(Api);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly locale = inject(Locale);
  private readonly actions = inject(ReportActions);

  protected readonly starters = STARTERS;
  protected readonly list = new PagedList(
    () => ({ language: this.locale.language() }),
    (request) => this.api.invoke(listReports, request),
  );

  protected shapeOf(report: Report): string {
    const groupings = this.catalogue.labels(report.groupBy);
    if (groupings) return this.locale.text('reports.countedBy', { groupings });
    return this.locale.text(isSummary(definitionOf(report)) ? 'reports.summarised' : 'reports.listed');
  }

  protected export(report: Report): void {
    this.actions.export(definitionOf(report), report.name);
  }

  protected async delete(report: Report): Promise<void> {
    if (await this.actions.delete(report)) this.list.reload();
  }
}
