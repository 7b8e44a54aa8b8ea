import { inject, Injectable } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { Api } from '../../api/api';
import { startBulkDelete } from '../../api/fn/bulk-edits/start-bulk-delete';
import { previewBulkEdit } from '../../api/fn/bulk-edits/preview-bulk-edit';
import { BulkEdit } from '../../api/models/bulk-edit';
import { Locale } from '../../core/i18n/locale';
import { Confirm } from '../confirm';
import { FieldCatalogue } from '../fields/field-catalogue';
import { openDialog } from '../open-dialog';
import { Selection } from './selection';

/** The kinds of bulk edit that these actions start, for `<app-bulk-edit-list>`. */
export const SELECTION_KINDS = ['set_values', 'move_to_bin'];

/** Changes selected residents. Each method shows the count first, and resolves with the edit if one was started. */
@Injectable({ providedIn: 'root' })
export class BulkActions {
  private readonly api = inject(Api);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly confirm = inject(Confirm);
  private readonly dialog = inject(MatDialog);
  private readonly locale = inject(Locale);

  async setValues(selection: Selection): Promise<BulkEdit | undefined> {
    // The dialog keeps the fields that it opens with, so they are loaded afresh first.
    const [{ BulkEditDialog }] = await Promise.all([import('./bulk-edit-dialog'), this.catalogue.refresh()]);
    return openDialog<BulkEdit>(this.dialog, BulkEditDialog, selection);
  }

  async moveToBin(selection: Selection): Promise<BulkEdit | undefined> {
    const { count } = await this.api.invoke(previewBulkEdit, { body: selection });
    const isSure = await this.confirm.ask({
      title: this.locale.text('bulkEdits.bin.title', { count }),
      message: this.locale.text('bulkEdits.bin.message'),
      action: this.locale.text('bulkEdits.bin.action'),
      destructive: true,
    });
    return isSure ? this.api.invoke(startBulkDelete, { body: selection }) : undefined;
  }
}
