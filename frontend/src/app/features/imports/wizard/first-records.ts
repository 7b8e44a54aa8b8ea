import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportPreview } from '../../../api/models/import-preview';
import { Locale } from '../../../core/i18n/locale';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { FieldValuePipe } from '../../../shared/fields/field-pipes';
import { valueText } from '../../../shared/fields/value-text';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';
import { NewField } from './choices';

type PreviewRecord = ImportPreview['records'][number];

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
      @for (field of builtIn(); track field.key) {
        <ng-template [appColumn]="field.key" [of]="records()" [header]="field.label" let-record>
          @if (isUnreadable(record, field.key)) {
            <span class="badge warning">{{ 'imports.records.unreadable' | transloco }}</span>
          } @else {
            {{ record.values[field.key] | fieldValue: field.key }}
          }
        </ng-template>
      }
      @for (field of own(); track field.column) {
        <ng-template
          [appColumn]="'column' + field.column"
          [of]="records()"
          [header]="field.label"
          [cellClass]="field.type === 'number' ? 'number' : 'truncated'"
          let-record
        >
          @let cell = ownCell(record, field);
          @if (cell.isUnreadable) {
            <span class="badge warning">{{ 'imports.records.unreadable' | transloco }}</span>&ngsp;
          }
          {{ cell.text }}
        </ng-template>
      }
    </app-data-table>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FirstRecords {
  private readonly catalogue = inject(FieldCatalogue);
  private readonly locale = inject(Locale);

  readonly records = input.required<PreviewRecord[]>();
  /** The own fields that the import fills, new ones included, each with its column. */
  readonly own = input.required<readonly NewField[]>();

  protected readonly builtIn = computed(() =>
    this.catalogue
      .stored()
      .filter(
        ({ key, builtIn }) =>
          builtIn && this.records().some((record) => key in record.values || this.isUnreadable(record, key)),
      ),
  );

  protected isUnreadable({ unreadable }: PreviewRecord, key: string): boolean {
    return unreadable.some((one) => one === key);
  }

  protected ownCell(
    { ownCells }: PreviewRecord,
    { column, type }: NewField,
  ): { text: string; isUnreadable: boolean } {
    const { value, isUnreadable = false } = ownCells.find((cell) => cell.column === column) ?? {};
    return { text: valueText(value, { key: '', type }, this.locale), isUnreadable };
  }
}
