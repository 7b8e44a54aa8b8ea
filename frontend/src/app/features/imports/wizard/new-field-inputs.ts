import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { DenseField } from '../../../shared/dense-field';
import { FieldTypeSelect } from '../../../shared/fields/field-type-select';
import { NewField } from './choices';

/** The label, type and sensitive mark of a field that the import will add for a column. */
@Component({
  selector: 'app-new-field-inputs',
  imports: [DenseField, FieldTypeSelect, MatCheckbox, MatInputModule, TranslocoPipe],
  template: `
    @let column = { name: columnName() };
    <mat-form-field>
      <input
        #box
        matInput
        autocomplete="off"
        [attr.aria-label]="'imports.newFields.labelOf' | transloco: column"
        [value]="field().label"
        (change)="rename(box)"
      />
    </mat-form-field>
    <app-field-type-select
      [inTable]="true"
      [label]="'imports.newFields.typeOf' | transloco: column"
      [type]="field().type"
      (typeChange)="change({ type: $event })"
    />
    <mat-checkbox [checked]="field().sensitive" (change)="change({ sensitive: $event.checked })">
      {{ 'common.sensitive' | transloco }}<span class="visually-hidden">: {{ columnName() }}</span>
    </mat-checkbox>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NewFieldInputs {
  readonly field = input.required<NewField>();
  readonly columnName = input.required<string>();
  readonly changed = output<NewField>();

  protected rename(box: HTMLInputElement): void {
    if (box.value.trim()) this.change({ label: box.value.trim() });
    else box.value = this.field().label;
  }

  protected change(change: Partial<NewField>): void {
    this.changed.emit({ ...this.field(), ...change });
  }
}
