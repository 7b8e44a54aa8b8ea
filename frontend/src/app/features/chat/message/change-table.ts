import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { ProposedChange } from '../../../api/models/proposed-change';
import { Locale } from '../../../core/i18n/locale';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { FieldValuePipe } from '../../../shared/fields/field-pipes';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';

/** Shows each field before and after a change. A column that is wholly empty, as for a new record, is left out. */
@Component({
  selector: 'app-change-table',
  imports: [Column, DataTable, FieldValuePipe, TranslocoPipe],
  template: `
    <app-data-table [rows]="changes()" [label]="'chat.proposal.changes' | transloco" [scrollable]="false">
      <ng-template
        appColumn="field"
        [of]="changes()"
        [header]="'chat.proposal.field' | transloco"
        rowHeader
        cellClass="muted"
        let-change
      >
        {{ labelOf(change.field) }}
      </ng-template>
      @for (side of sides(); track side) {
        <ng-template
          [appColumn]="side"
          [of]="changes()"
          [header]="'chat.proposal.' + side | transloco"
          let-change
        >
          <span [class]="side" [textContent]="change[side] | fieldValue: change.field"></span>
        </ng-template>
      }
    </app-data-table>
  `,
  styles: `
    app-data-table {
      --cell-padding: 5px 10px 5px 0;
    }
    span {
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }
    .after {
      font-weight: 600;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChangeTable {
  private readonly catalogue = inject(FieldCatalogue);
  private readonly locale = inject(Locale);

  readonly changes = input.required<readonly ProposedChange[]>();
  /** An edit shows both columns, even if one is empty. */
  readonly isEdit = input(true);

  protected readonly sides = computed(() =>
    (['before', 'after'] as const).filter(
      (side) => this.isEdit() || this.changes().some((change) => change[side] !== null),
    ),
  );

  protected labelOf(field: string): string {
    return this.locale.findText(`chat.proposal.fields.${field}`) ?? this.catalogue.label(field);
  }
}
