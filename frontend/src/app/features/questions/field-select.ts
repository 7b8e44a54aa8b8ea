import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Field } from '../../api/models/field';
import { DenseField } from '../../shared/dense-field';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';

/** Chooses one of the given fields. The municipality's own come first. */
@Component({
  selector: 'app-field-select',
  host: { class: 'stack' },
  imports: [DenseField, MatSelectModule, TranslocoPipe],
  template: `
    <mat-form-field>
      <mat-label>{{ label() }}</mat-label>
      <mat-select [value]="key()" (valueChange)="pick($event)">
        @if (none(); as none) {
          <mat-option value="">{{ none }}</mat-option>
        }
        @if (isUnusable()) {
          <mat-option disabled [value]="key()">{{ catalogue.label(key()) }}</mat-option>
        }
        @for (group of groups(); track group.label) {
          <mat-optgroup [label]="group.label | transloco">
            @for (field of group.fields; track field.key) {
              <mat-option [value]="field.key">{{ field.label }}</mat-option>
            }
          </mat-optgroup>
        }
      </mat-select>
    </mat-form-field>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldSelect {
  protected readonly catalogue = inject(FieldCatalogue);

  readonly label = input.required<string>();
  readonly fields = input.required<readonly Field[]>();
  /** Empty when no field is chosen. */
  readonly key = input.required<string>();
  /** The text of an option that chooses no field, and emits `cleared`. */
  readonly none = input<string>();
  readonly picked = output<Field>();
  readonly cleared = output();

  /** A saved report may name a field that has since been retired, or given another type. */
  protected readonly isUnusable = computed(() => this.key() !== '' && !this.find(this.key()));
  protected readonly groups = computed(() =>
    [
      { label: 'questions.fieldGroups.own', fields: this.fields().filter(({ builtIn }) => !builtIn) },
      { label: 'questions.fieldGroups.builtIn', fields: this.fields().filter(({ builtIn }) => builtIn) },
    ].filter(({ fields }) => fields.length > 0),
  );

  protected pick(key: string): void {
    const field = this.find(key);
    if (field) this.picked.emit(field);
    else this.cleared.emit();
  }

  private find(key: string): Field | undefined {
    return this.fields().find((field) => field.key === key);
  }
}
