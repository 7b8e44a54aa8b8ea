import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatCheckbox } from '@angular/material/checkbox';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { tidy } from '@kutuk/locale/text';
import { Api } from '../../api/api';
import { createField } from '../../api/fn/fields/create-field';
import { previewExtraColumn } from '../../api/fn/conversions/preview-extra-column';
import { updateField } from '../../api/fn/fields/update-field';
import { ExtraColumn } from '../../api/models/extra-column';
import { Field } from '../../api/models/field';
import { FieldType } from '../../api/models/field-type';
import { DenseField } from '../../shared/dense-field';
import { FieldTypeSelect, hasChoices } from '../../shared/fields/field-type-select';
import { FormDialog } from '../../shared/form-dialog';
import { loaded } from '../../shared/loaded';
import { ConversionSummary } from './conversion-summary';

/** With neither, the dialog adds an empty field. */
export interface FieldDialogData {
  /** The field to edit. */
  field?: Field;
  /** The column to make a field of. */
  column?: ExtraColumn;
}

@Component({
  selector: 'app-field-dialog',
  imports: [
    ConversionSummary,
    DenseField,
    FieldTypeSelect,
    FormDialog,
    MatCheckbox,
    MatInputModule,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  template: `
    <app-form-dialog
      [heading]="
        (data.field ? 'ownFields.edit' : data.column ? 'ownFields.extra.action' : 'ownFields.add') | transloco
      "
      [action]="(data.column ? 'ownFields.extra.action' : 'actions.save') | transloco"
      [form]="form"
      [send]="send"
    >
      <mat-form-field>
        <mat-label>{{ 'ownFields.label' | transloco }}</mat-label>
        <input matInput autocomplete="off" [formControl]="form.controls.label" />
        <mat-error>{{ 'common.required' | transloco }}</mat-error>
      </mat-form-field>
      @if (!data.field) {
        <app-field-type-select [label]="'ownFields.type' | transloco" [(type)]="type" />
      }
      @if (data.column) {
        <app-conversion-summary [of]="preview" />
      } @else if (!data.field && hasChoices(type())) {
        <mat-form-field>
          <mat-label>{{ 'ownFields.choices.title' | transloco }}</mat-label>
          <textarea matInput rows="5" [formControl]="form.controls.choices"></textarea>
          <mat-hint>{{ 'ownFields.choices.oneEachLine' | transloco }}</mat-hint>
        </mat-form-field>
      }
      <div>
        <mat-checkbox [formControl]="form.controls.sensitive">{{
          'ownFields.sensitive' | transloco
        }}</mat-checkbox>
        <p class="muted small">{{ 'ownFields.sensitiveHint' | transloco }}</p>
      </div>
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldDialog {
  private readonly api = inject(Api);
  protected readonly data = inject<FieldDialogData>(MAT_DIALOG_DATA);

  protected readonly hasChoices = hasChoices;
  protected readonly type = signal<FieldType>(this.data.column?.suggestedType ?? 'text');
  protected readonly form = inject(NonNullableFormBuilder).group({
    label: [this.data.field?.label ?? this.data.column?.name ?? '', Validators.required],
    choices: '',
    sensitive: (this.data.field ?? this.data.column)?.sensitive ?? false,
  });
  protected readonly preview = loaded(
    () => this.data.column && { fromExtra: this.data.column.name, type: this.type() },
    (body) => this.api.invoke(previewExtraColumn, { body }),
  );

  protected readonly send = (): Promise<unknown> => {
    const { field, column } = this.data;
    const { choices: lines, ...named } = this.form.getRawValue();
    if (field) return this.api.invoke(updateField, { id: field.id, body: named });
    const type = this.type();
    const choices = hasChoices(type) && !column ? lines.split('\n').map(tidy).filter(Boolean) : undefined;
    return this.api.invoke(createField, { body: { ...named, type, choices, fromExtra: column?.name } });
  };
}
