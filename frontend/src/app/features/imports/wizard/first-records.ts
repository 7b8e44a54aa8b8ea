import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportPreview } from '../../../api/models/import-preview';
import { FieldValuePipe } from '../../../shared/fields/field-pipes';
import { CITIZEN_FIELDS } from '../../../shared/register';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';

/** The first rows as they will be stored, where a wrong date order or encoding is plain to see. */
@Component({
  selector: 'app-first-records',
  imports: [Column, DataTable, FieldValuePipe, TranslocoPipe],
  template: `
    <app-data-table class="nowrap" [rows]="records()" [label]="'imports.records.heading' | transloco">
      <ng-template
        appColumn="line"
        [of]="records()"
        [header]="'imports.rows.line' | transloco"
        rowHeader
        cellClass="number muted"
        let-record
      >
        {{ record.line }}
      </ng-template>
      @for (field of fields(); track field) {
        <ng-template [appColumn]="field" [of]="records()" [header]="'fields.' + field | transloco" let-record>
          @if (record.unreadable.includes(field)) {
            <span class="badge warning">{{ 'imports.records.unreadable' | transloco }}</span>
          } @else {
            {{ record.values[field] | fieldValue: field }}
          }
        </ng-template>
      }
    </app-data-table>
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
