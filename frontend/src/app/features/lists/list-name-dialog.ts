import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { createList } from '../../api/fn/lists/create-list';
import { renameList } from '../../api/fn/lists/rename-list';
import { List } from '../../api/models/list';
import { RegisterChanges } from '../../core/register-changes';
import { DenseField } from '../../shared/dense-field';
import { FormDialog } from '../../shared/form-dialog';

/** Renames the list that it is given, or else creates one. */
@Component({
  selector: 'app-list-name-dialog',
  imports: [DenseField, FormDialog, MatInputModule, ReactiveFormsModule, TranslocoPipe],
  template: `
    <app-form-dialog
      [heading]="(list ? 'lists.rename' : 'lists.new') | transloco"
      [action]="'actions.save' | transloco"
      [form]="form"
      [send]="send"
    >
      <mat-form-field>
        <mat-label>{{ 'lists.name' | transloco }}</mat-label>
        <input matInput autocomplete="off" maxlength="200" [formControl]="form.controls.name" />
        <mat-hint>{{ 'lists.nameHint' | transloco }}</mat-hint>
        <mat-error>{{ 'common.required' | transloco }}</mat-error>
      </mat-form-field>
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListNameDialog {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  protected readonly list = inject<List | null>(MAT_DIALOG_DATA);

  protected readonly form = inject(NonNullableFormBuilder).group({
    name: [this.list?.name ?? '', Validators.required],
  });

  protected readonly send = async (): Promise<List> => {
    const body = this.form.getRawValue();
    const saved = await (this.list
      ? this.api.invoke(renameList, { id: this.list.id, body })
      : this.api.invoke(createList, { body }));
    this.changes.announce();
    return saved;
  };
}
