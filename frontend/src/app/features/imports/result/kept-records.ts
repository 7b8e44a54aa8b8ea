import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { listKeptRecords } from '../../../api/fn/import-report/list-kept-records';
import { KeptRecord } from '../../../api/models/kept-record';
import { PagedList } from '../../../shared/paged-list';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';
import { RecordLink } from './record-link';

/** Lists the records that undoing the import did not remove or restore. */
@Component({
  selector: 'app-kept-records',
  imports: [Column, DataTable, RecordLink, TranslocoPipe],
  host: { class: 'stack' },
  template: `
    <h2>{{ 'imports.kept.heading' | transloco }}</h2>
    <app-data-table class="card flush" [list]="list" [label]="'imports.kept.heading' | transloco">
      <ng-template
        appColumn="record"
        [of]="list"
        [header]="'imports.rows.record' | transloco"
        rowHeader
        cellClass="words"
        let-kept
      >
        <app-record-link [record]="kept.record" />
      </ng-template>
      <ng-template appColumn="reason" [of]="list" [header]="'imports.rows.reason' | transloco" let-kept>
        {{ 'imports.kept.' + kept.reason | transloco }}
      </ng-template>
    </app-data-table>
  `,

  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KeptRecords {
  readonly importId = input.required<string>();

  private readonly api = inject(Api);
  protected readonly list = new PagedList<KeptRecord, { id: string }>(
    () => ({ id: this.importId() }),
    (request) => this.api.invoke(listKeptRecords, request),
    25,
  );
}
