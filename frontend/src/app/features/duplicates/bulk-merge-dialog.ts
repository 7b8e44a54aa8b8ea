import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatProgressBar } from '@angular/material/progress-bar';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { mergeInBulk } from '../../api/fn/merges/merge-in-bulk';
import { previewBulkMerge } from '../../api/fn/merges/preview-bulk-merge';
import { undoBulkMerge } from '../../api/fn/merges/undo-bulk-merge';
import { NO_VALUE } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { EmptyState } from '../../shared/empty-state';
import { Failure } from '../../shared/failure';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Task } from '../../shared/task';
import { Toast } from '../../shared/toast';
import { ResidentLink } from './resident-link';

/** Shows the likely pairs whose records contradict each other in nothing, and merges those left ticked. */
@Component({
  selector: 'app-bulk-merge-dialog',
  imports: [
    Column,
    DataTable,
    EmptyState,
    Failure,
    FullNamePipe,
    LoadState,
    MatButton,
    MatCheckbox,
    MatDialogModule,
    MatProgressBar,
    ResidentLink,
    TranslocoPipe,
  ],
  templateUrl: './bulk-merge-dialog.html',
  styles: `
    app-data-table {
      --table-max-height: 42vh;
      --table-min-width: 620px;
    }

    mat-checkbox {
      margin: -5px -12px;
    }

    app-resident-link {
      flex-direction: column;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BulkMergeDialog {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly dialog = inject(MatDialogRef);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  protected readonly preview = loaded(
    () => ({}),
    () => this.api.invoke(previewBulkMerge),
  );
  protected readonly unticked = signal<readonly string[]>([]);
  protected readonly ticked = computed(() =>
    (this.preview.value()?.items ?? []).filter(({ id }) => !this.unticked().includes(id)),
  );
  protected readonly merging = new Task();

  protected tick(id: string, isTicked: boolean): void {
    this.unticked.update((ids) => (isTicked ? ids.filter((other) => other !== id) : [...ids, id]));
  }

  protected labels(fields: readonly string[]): string {
    return this.catalogue.labels(fields) || NO_VALUE;
  }

  protected async merge(): Promise<void> {
    await this.merging.run(async () => {
      const pairs = this.ticked().map(({ keep, remove }) => ({
        keepId: keep.id,
        keepVersion: keep.version,
        removeId: remove.id,
        removeVersion: remove.version,
      }));
      const { id, merged, skipped } = await this.api.invoke(mergeInBulk, { body: { pairs } });
      this.changes.announce();
      this.dialog.close();
      const message = this.locale.text(skipped ? 'duplicates.bulk.partly' : 'duplicates.bulk.done', {
        merged,
        skipped,
      });
      if (merged === 0) return this.toast.show(message);
      this.toast.undoable(message, async () => {
        await this.api.invoke(undoBulkMerge, { id });
        this.changes.announce();
      });
    });
  }
}
