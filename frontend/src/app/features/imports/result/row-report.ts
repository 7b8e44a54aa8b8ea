import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { listImportRows } from '../../../api/fn/import-report/list-import-rows';
import { ImportCounts } from '../../../api/models/import-counts';
import { ImportReportRow } from '../../../api/models/import-report-row';
import { AuthorisedFetch } from '../../../core/http/authorised-fetch';
import { Locale } from '../../../core/i18n/locale';
import { DenseField } from '../../../shared/dense-field';
import { EmptyState } from '../../../shared/empty-state';
import { Failure } from '../../../shared/failure';
import { PagedList } from '../../../shared/paged-list';
import { PagedTable } from '../../../shared/paged-table';
import { AmountPipe } from '../../../shared/pipes';
import { Task } from '../../../shared/task';
import { RecordLink } from './record-link';

const KINDS = ['rejected', 'flagged', 'skipped', 'updated', 'ignored'] as const;
type Kind = (typeof KINDS)[number];

const TONES = { created: 'warning', updated: 'info', skipped: '', rejected: 'danger', ignored: '' };
/** The most rows that a sheet holds under its header. */
const WORKBOOK_ROWS = 1_048_575;

/** Each line that did not simply become a record, with the reason. */
@Component({
  selector: 'app-row-report',
  imports: [
    AmountPipe,
    DenseField,
    EmptyState,
    Failure,
    MatButton,
    MatIcon,
    MatSelectModule,
    PagedTable,
    RecordLink,
    TranslocoPipe,
  ],
  host: { class: 'stack' },
  template: `
    <div class="row spread">
      <h2>{{ 'imports.rows.heading' | transloco }}</h2>
      @if (kinds().length > 0) {
        <div class="row">
          <mat-form-field>
            <mat-select [(value)]="only" [aria-label]="'imports.rows.show' | transloco">
              <mat-option value="all">{{ 'common.all' | transloco }}</mat-option>
              @for (kind of kinds(); track kind) {
                <mat-option [value]="kind"
                  >{{ 'imports.was.' + kind | transloco }} ({{ counts()[kind] | amount }})</mat-option
                >
              }
            </mat-select>
          </mat-form-field>
          <button matButton="outlined" type="button" (click)="download()">
            <mat-icon svgIcon="download" />{{
              (task.isRunning() ? 'imports.rows.preparing' : 'imports.rows.download') | transloco
            }}
          </button>
        </div>
      }
    </div>
    <app-failure [error]="task.error()" />
    <app-paged-table class="card flush" [list]="list" [label]="'imports.rows.heading' | transloco">
      <app-empty-state
        icon="check_circle"
        [heading]="(kinds().length > 0 ? 'imports.rows.removed' : 'imports.rows.empty') | transloco"
      />
      <table class="data-table">
        <thead>
          <tr>
            <th scope="col" class="number">{{ 'imports.rows.line' | transloco }}</th>
            <th scope="col">{{ 'imports.rows.outcome' | transloco }}</th>
            <th scope="col" class="reason">{{ 'imports.rows.reason' | transloco }}</th>
            <th scope="col">{{ 'imports.rows.record' | transloco }}</th>
          </tr>
        </thead>
        <tbody>
          @for (row of list.items(); track row.line) {
            <tr>
              <th scope="row" class="number">{{ row.line }}</th>
              <td>
                <span class="badge" [class]="tones[row.outcome]">{{
                  'imports.outcomes.' + row.outcome | transloco
                }}</span>
              </td>
              <td class="reason">
                @for (reason of row.reasons; track reason.code) {
                  <p>{{ reason.message }}</p>
                }
              </td>
              <td class="nowrap"><app-record-link [record]="row.record" /></td>
            </tr>
          }
        </tbody>
      </table>
    </app-paged-table>
  `,
  styles: '.reason { width: 65%; min-width: 260px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RowReport {
  readonly importId = input.required<string>();
  readonly counts = input.required<ImportCounts>();

  private readonly api = inject(Api);
  private readonly files = inject(AuthorisedFetch);
  private readonly locale = inject(Locale);

  protected readonly tones = TONES;
  protected readonly task = new Task();
  protected readonly only = signal<Kind | 'all'>('all');
  protected readonly kinds = computed(() => KINDS.filter((kind) => this.counts()[kind] > 0));

  protected readonly list = new PagedList<ImportReportRow, { id: string; only?: Kind; language: string }>(
    () => {
      const only = this.only();
      return {
        id: this.importId(),
        only: only === 'all' ? undefined : only,
        language: this.locale.language(),
      };
    },
    (request) => this.api.invoke(listImportRows, request),
    25,
  );

  protected download(): Promise<boolean> {
    const lines = KINDS.reduce((sum, kind) => sum + this.counts()[kind], 0);
    const format = lines > WORKBOOK_ROWS ? 'csv' : 'xlsx';
    return this.task.run(() => this.files.download(`/imports/${this.importId()}/report?format=${format}`));
  }
}
