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
import { AmountPipe } from '../../../shared/pipes';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';
import { Task } from '../../../shared/task';
import { RecordLink } from './record-link';

const KINDS = ['rejected', 'flagged', 'skipped', 'updated', 'ignored'] as const;
type Kind = (typeof KINDS)[number];

const TONES = { created: 'warning', updated: 'info', skipped: '', rejected: 'danger', ignored: '' };
/** The most rows that a sheet holds under its header. */
const WORKBOOK_ROWS = 1_048_575;

/** Lists the lines that were rejected, flagged, skipped, ignored or used for an update, each with the reason. */
@Component({
  selector: 'app-row-report',
  imports: [
    AmountPipe,
    Column,
    DataTable,
    DenseField,
    EmptyState,
    Failure,
    MatButton,
    MatIcon,
    MatSelectModule,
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
    <app-data-table class="card flush stacks" [list]="list" [label]="'imports.rows.heading' | transloco">
      <app-empty-state
        icon="check_circle"
        [heading]="(kinds().length > 0 ? 'imports.rows.removed' : 'imports.rows.empty') | transloco"
      />
      <ng-template
        appColumn="line"
        [of]="list"
        [header]="'imports.rows.line' | transloco"
        rowHeader
        cellClass="number"
        let-row
      >
        {{ row.line }}
      </ng-template>
      <ng-template appColumn="outcome" [of]="list" [header]="'imports.rows.outcome' | transloco" let-row>
        <span class="badge" [class]="tones[row.outcome]">{{
          'imports.outcomes.' + row.outcome | transloco
        }}</span>
      </ng-template>
      <ng-template
        appColumn="reason"
        [of]="list"
        [header]="'imports.rows.reason' | transloco"
        cellClass="words"
        width="65%"
        let-row
      >
        @for (reason of row.reasons; track reason.code) {
          <p>{{ reason.message }}</p>
        }
      </ng-template>
      <ng-template
        appColumn="record"
        [of]="list"
        [header]="'imports.rows.record' | transloco"
        cellClass="nowrap"
        let-row
      >
        <app-record-link [record]="row.record" />
      </ng-template>
    </app-data-table>
  `,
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
