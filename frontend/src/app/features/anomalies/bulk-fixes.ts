import { ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { BulkFix } from '../../api/models/bulk-fix';
import { BulkEditList } from '../../shared/bulk-edits/bulk-edit-list';
import { openDialog } from '../../shared/open-dialog';

/** Offers the fixes that need no judgement, and lists the latest ones that were applied, each with an undo. */
@Component({
  selector: 'app-bulk-fixes',
  imports: [BulkEditList, MatButton, TranslocoPipe],
  templateUrl: './bulk-fixes.html',
  styles: `
    li {
      flex-wrap: nowrap;
      padding-block: 4px;
    }
    li button {
      flex: none;
    }
    app-bulk-edit-list {
      padding-top: 8px;
      border-top: 1px solid var(--line);
    }
  `,
  host: { class: 'card stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BulkFixes {
  private readonly dialog = inject(MatDialog);
  private readonly history = viewChild.required(BulkEditList);

  protected readonly kinds: BulkFix['kind'][] = [
    'garbled_letters',
    'implied_province',
    'neighbourhood_from_address',
  ];

  protected async preview(kind: BulkFix['kind']): Promise<void> {
    const { FixPreviewDialog } = await import('./fix-preview-dialog');
    if (await openDialog(this.dialog, FixPreviewDialog, kind, { width: '720px' }))
      this.history().showNewest();
  }
}
