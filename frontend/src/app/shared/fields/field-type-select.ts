import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { FieldType } from '../../api/models/field-type';
import { DenseField } from '../dense-field';

const TYPES: readonly FieldType[] = ['text', 'number', 'date', 'boolean', 'choice', 'choices'];

export const hasChoices = (type: FieldType | undefined): boolean => type === 'choice' || type === 'choices';

@Component({
  selector: 'app-field-type-select',
  imports: [DenseField, MatSelectModule, TranslocoPipe],
  template: `
    <mat-form-field>
      @if (!inTable()) {
        <mat-label>{{ label() }}</mat-label>
      }
      <mat-select [aria-label]="inTable() ? label() : ''" [(value)]="type">
        @for (one of types; track one) {
          <mat-option [value]="one" [disabled]="one === except()">{{
            'fieldTypes.' + one | transloco
          }}</mat-option>
        }
      </mat-select>
      @if (!inTable()) {
        <mat-hint>{{ 'fieldTypeHints.' + type() | transloco }}</mat-hint>
      }
    </mat-form-field>
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldTypeSelect {
  readonly type = model.required<FieldType>();
  readonly label = input.required<string>();
  readonly except = input<FieldType>();
  /** Leaves out the hint, and keeps the label for screen readers only. */
  readonly inTable = input(false);

  protected readonly types = TYPES;
}
