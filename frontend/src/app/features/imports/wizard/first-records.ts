import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportPreview } from '../../../api/models/import-preview';
import { FieldValuePipe } from '../../../shared/citizen-pipes';
import { CITIZEN_FIELDS } from '../../../shared/register';
import { TableScroll } from '../../../shared/table-scroll';

/** The first rows as they will be stored, where a wrong date order or encoding is plain to see. */
@Component({
  selector: 'app-first-records',
  imports: [FieldValuePipe, TableScroll, TranslocoPipe],
  template: `
    <app-table-scroll [label]="'imports.records.heading' | transloco">
      <table class="data-table nowrap">
        <thead>
          <tr>
            <th scope="col" class="number">{{ 'imports.rows.line' | transloco }}</th>
            @for (field of fields(); track field) {
              <th scope="col">{{ 'fields.' + field | transloco }}</th>
            }
          </tr>
        </thead>
        <tbody>
          @for (record of records(); track record.line) {
            <tr>
              <th scope="row" class="number muted">{{ record.line }}</th>
              @for (field of fields(); track field) {
                <td>
                  @if (record.unreadable.includes(field)) {
                    <span class="badge warning">{{ 'imports.records.unreadable' | transloco }}</span>
                  } @else {
                    {{ record.values[field] | fieldValue: field }}
                  }
                </td>
              }
            </tr>
          }
        </tbody>
      </table>
    </app-table-scroll>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FirstRecords {
  readonly records = input.required<ImportPreview['records']>();

  protected readonly fields = computed(() =>
    CITIZEN_FIELDS.filter((field) =>
      this.records().some(({ values, unreadable }) => field in values || unreadable.includes(field)),
    ),
  );
}
