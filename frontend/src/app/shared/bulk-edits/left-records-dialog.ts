import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listLeftRecords } from '../../api/fn/bulk-edits/list-left-records';
import { BulkEdit } from '../../api/models/bulk-edit';
import { FullNamePipe } from '../citizen-pipes';
import { EmptyState } from '../empty-state';
import { FieldLabelPipe, FieldValuePipe } from '../fields/field-pipes';
import { valueIn } from '../fields/field-values';
import { PagedList } from '../paged-list';
import { MomentPipe } from '../pipes';
import { Column } from '../table/column';
import { DataTable } from '../table/data-table';

/** Lists the records that undoing a bulk edit left as they were. */
@Component({
  selector: 'app-left-records-dialog',
  imports: [
    Column,
    DataTable,
    EmptyState,
    FieldLabelPipe,
    FieldValuePipe,
    FullNamePipe,
    MatButton,
    MatDialogModule,
    MomentPipe,
    RouterLink,
    TranslocoPipe,
  ],
  template: `
    <h2 mat-dialog-title>{{ 'bulkEdits.leftTitle' | transloco }}</h2>
    <mat-dialog-content>
      <p>{{ 'bulkEdits.leftHint' | transloco }}</p>
      <app-data-table [list]="list" [label]="'bulkEdits.leftTitle' | transloco">
        <app-empty-state [heading]="'bulkEdits.leftGone' | transloco" />
        <ng-template
          appColumn="name"
          [of]="list"
          [header]="'fields.fullName' | transloco"
          rowHeader
          let-citizen
        >
          <a target="_blank" [routerLink]="citizen.deletedAt ? ['/bin'] : ['/citizens', citizen.id]">{{
            citizen | fullName
          }}</a>
        </ng-template>
        @for (key of edit.fields; track key) {
          <ng-template [appColumn]="key" [of]="list" [header]="key | fieldLabel" let-citizen>
            {{ citizen.unreadable[key] ?? (valueIn(citizen, key) | fieldValue: key) }}
          </ng-template>
        }
        <ng-template
          appColumn="updatedAt"
          [of]="list"
          [header]="'fields.updatedAt' | transloco"
          cellClass="nowrap"
          let-citizen
        >
          {{ citizen.updatedAt | moment }}
        </ng-template>
      </app-data-table>
    </mat-dialog-content>
    <mat-dialog-actions>
      <button matButton type="button" mat-dialog-close>{{ 'actions.close' | transloco }}</button>
    </mat-dialog-actions>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LeftRecordsDialog {
  private readonly api = inject(Api);
  protected readonly edit = inject<BulkEdit>(MAT_DIALOG_DATA);

  protected readonly valueIn = valueIn;
  protected readonly list = new PagedList(
    () => ({ id: this.edit.id }),
    (request) => this.api.invoke(listLeftRecords, request),
    10,
  );
}
