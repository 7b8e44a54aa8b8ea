import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { previewBulkFix } from '../../api/fn/bulk-fixes/preview-bulk-fix';
import { startBulkFix } from '../../api/fn/bulk-fixes/start-bulk-fix';
import { BulkFix } from '../../api/models/bulk-fix';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { EmptyState } from '../../shared/empty-state';
import { Failure } from '../../shared/failure';
import { FieldLabelPipe } from '../../shared/fields/field-pipes';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { OrDashPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Task } from '../../shared/task';

/** Shows what a bulk fix would change. Closes with true once the fix has been started. */
@Component({
  selector: 'app-fix-preview-dialog',
  imports: [
    Column,
    DataTable,
    EmptyState,
    Failure,
    FieldLabelPipe,
    FullNamePipe,
    LoadState,
    MatButton,
    MatDialogModule,
    OrDashPipe,
    TranslocoPipe,
  ],
  templateUrl: './fix-preview-dialog.html',
  styles: 'app-data-table { --table-max-height: 45vh; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FixPreviewDialog {
  private readonly api = inject(Api);
  protected readonly dialog = inject<MatDialogRef<FixPreviewDialog, boolean>>(MatDialogRef);
  protected readonly kind = inject<BulkFix['kind']>(MAT_DIALOG_DATA);

  protected readonly preview = loaded(
    () => ({ kind: this.kind }),
    (request) => this.api.invoke(previewBulkFix, request),
  );
  /** One row for each changed field. Only a resident's first row shows their name. */
  protected readonly changes = computed(() =>
    (this.preview.value()?.examples ?? []).flatMap((example) =>
      example.changes.map((change, index) => ({ ...change, example, isFirst: index === 0 })),
    ),
  );
  protected readonly starting = new Task();

  protected async apply(): Promise<void> {
    if (await this.starting.run(() => this.api.invoke(startBulkFix, { body: { kind: this.kind } })))
      this.dialog.close(true);
  }
}
