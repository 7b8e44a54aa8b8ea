import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { listKeptRecords } from '../../../api/fn/import-report/list-kept-records';
import { KeptRecord } from '../../../api/models/kept-record';
import { PagedList } from '../../../shared/paged-list';
import { PagedTable } from '../../../shared/paged-table';
import { RecordLink } from './record-link';

/** The records that an undo left alone. */
@Component({
  selector: 'app-kept-records',
  imports: [PagedTable, RecordLink, TranslocoPipe],
  host: { class: 'stack' },
  template: `
    <h2>{{ 'imports.kept.heading' | transloco }}</h2>
    <app-paged-table class="card flush" [list]="list" [label]="'imports.kept.heading' | transloco">
      <table class="data-table">
        <thead>
          <tr>
            <th scope="col">{{ 'imports.rows.record' | transloco }}</th>
            <th scope="col">{{ 'imports.rows.reason' | transloco }}</th>
          </tr>
        </thead>
        <tbody>
          @for (kept of list.items(); track kept.citizenId) {
            <tr>
              <th scope="row" class="words"><app-record-link [record]="kept.record" /></th>
              <td>{{ 'imports.kept.' + kept.reason | transloco }}</td>
            </tr>
          }
        </tbody>
      </table>
    </app-paged-table>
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
