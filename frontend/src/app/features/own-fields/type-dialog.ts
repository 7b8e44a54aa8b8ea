import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormGroup } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { changeFieldType } from '../../api/fn/conversions/change-field-type';
import { previewFieldType } from '../../api/fn/conversions/preview-field-type';
import { Field } from '../../api/models/field';
import { FieldType } from '../../api/models/field-type';
import { FieldTypeSelect } from '../../shared/fields/field-type-select';
import { FormDialog } from '../../shared/form-dialog';
import { loaded } from '../../shared/loaded';
import { ConversionSummary } from './conversion-summary';

/** Previews a change of a field's type, and closes with the bulk edit that it starts. */
@Component({
  selector: 'app-type-dialog',
  imports: [ConversionSummary, FieldTypeSelect, FormDialog, TranslocoPipe],
  template: `
    <app-form-dialog
      [heading]="field.label"
      [action]="'ownFields.changeType.action' | transloco"
      [form]="form"
      [send]="send"
    >
      <p>{{ 'ownFields.changeType.now' | transloco: { type: ('fieldTypes.' + field.type | transloco) } }}</p>
      <app-field-type-select
        [label]="'ownFields.changeType.to' | transloco"
        [except]="field.type"
        [(type)]="type"
      />
      <app-conversion-summary [of]="preview" />
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TypeDialog {
  private readonly api = inject(Api);
  protected readonly field = inject<Field>(MAT_DIALOG_DATA);

  protected readonly form = new FormGroup({});
  protected readonly type = signal<FieldType>(this.field.type === 'text' ? 'number' : 'text');
  protected readonly preview = loaded(this.type, (type) =>
    this.api.invoke(previewFieldType, { id: this.field.id, body: { type } }),
  );

  protected readonly send = (): Promise<unknown> =>
    this.api.invoke(changeFieldType, { id: this.field.id, body: { type: this.type() } });
}
