import { moveItemInArray } from '@angular/cdk/drag-drop';
import { ComponentType } from '@angular/cdk/portal';
import { inject, Injectable } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { Api } from '../../api/api';
import { reorderFields } from '../../api/fn/fields/reorder-fields';
import { restoreField } from '../../api/fn/fields/restore-field';
import { retireField } from '../../api/fn/fields/retire-field';
import { ExtraColumn } from '../../api/models/extra-column';
import { Field } from '../../api/models/field';
import { Locale } from '../../core/i18n/locale';
import { Confirm } from '../../shared/confirm';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';
import { openDialog } from '../../shared/open-dialog';
import { Toast } from '../../shared/toast';
import { ChoicesDialog } from './choices-dialog';
import { FieldDialog, FieldDialogData } from './field-dialog';
import { TypeDialog } from './type-dialog';

/** What the fields page does to a field. Each action ends with a fresh catalogue. */
@Injectable()
export class FieldActions {
  private readonly api = inject(Api);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly confirm = inject(Confirm);
  private readonly dialog = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);
  /** Moves are sent one at a time, because each starts from the order that the last one left. */
  private lastMove: Promise<unknown> = Promise.resolve();

  /** Resolves with whether a field was added. */
  add(column?: ExtraColumn): Promise<boolean> {
    return this.open(FieldDialog, { column } satisfies FieldDialogData);
  }

  edit(field: Field): Promise<boolean> {
    return this.open(FieldDialog, { field } satisfies FieldDialogData);
  }

  editChoices(field: Field): Promise<boolean> {
    return this.open(ChoicesDialog, field);
  }

  /** Resolves with whether the change was started. */
  changeType(field: Field): Promise<boolean> {
    return this.open(TypeDialog, field);
  }

  move({ id }: Field, by: number): void {
    this.lastMove = this.lastMove.then(() => {
      const ids = this.catalogue.own().map((field) => field.id);
      moveItemInArray(ids, ids.indexOf(id), ids.indexOf(id) + by);
      return this.change(() => this.api.invoke(reorderFields, { body: { ids } }));
    });
  }

  async retire({ id, label }: Field): Promise<void> {
    const isSure = await this.confirm.ask({
      title: this.locale.text('ownFields.retire.title', { label }),
      message: this.locale.text('ownFields.retire.message'),
      action: this.locale.text('ownFields.retire.action'),
    });
    if (isSure) await this.change(() => this.api.invoke(retireField, { id }));
  }

  restore({ id }: Field): Promise<boolean> {
    return this.change(() => this.api.invoke(restoreField, { id }));
  }

  private change(request: () => Promise<unknown>): Promise<boolean> {
    return this.toast.attempt(async () => {
      await request();
      await this.catalogue.refresh();
    });
  }

  private async open(dialog: ComponentType<unknown>, data: unknown): Promise<boolean> {
    const isSaved = Boolean(await openDialog(this.dialog, dialog, data));
    if (isSaved) this.catalogue.reload();
    return isSaved;
  }
}
