import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  signal,
  untracked,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Field } from '../../api/models/field';
import { Locale } from '../../core/i18n/locale';
import { DenseField } from '../../shared/dense-field';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';
import { isListField } from '../../shared/lists/list-filters';
import { LoadState } from '../../shared/load-state';
import { Notice } from '../../shared/notice';
import { BoundInput } from './bound-input';
import { Choice, isOrdered, Test, testsFor } from './chips';
import { alternativesOf, blankRow, EditorRow, faultOf, isPicked, rowsOf, takesList } from './editor-rows';
import { FieldSelect } from './field-select';
import { ValuePicker } from './value-picker';

@Component({
  selector: 'app-chip-editor',
  imports: [
    BoundInput,
    DenseField,
    FieldSelect,
    FormsModule,
    LoadState,
    MatButton,
    MatCheckbox,
    MatDialogModule,
    MatIcon,
    MatIconButton,
    MatInputModule,
    MatSelectModule,
    Notice,
    TranslocoPipe,
    ValuePicker,
  ],
  templateUrl: './chip-editor.html',
  styles: `
    .criterion {
      align-items: start;
      gap: 12px 8px;
    }
    mat-form-field,
    app-field-select,
    app-bound-input {
      flex: 1 1 150px;
      min-width: 0;
    }
    .values {
      flex: 1 1 100%;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChipEditor {
  private readonly locale = inject(Locale);
  private readonly language = this.locale.language();
  protected readonly catalogue = inject(FieldCatalogue);
  protected readonly dialog = inject<MatDialogRef<ChipEditor, Choice>>(MatDialogRef);
  protected readonly choice = inject<Choice | null>(MAT_DIALOG_DATA);

  protected readonly fields = computed(() =>
    this.catalogue.fields().filter((field) => testsFor(field).length > 0),
  );
  protected readonly isOrdered = isOrdered;
  protected readonly isPicked = isPicked;
  protected readonly takesList = takesList;
  protected readonly testsFor = testsFor;

  // The rows start once the fields have loaded. A later reload of the fields must not undo what was typed.
  private readonly hasFields = computed(() => this.fields().length > 0);
  protected readonly rows = linkedSignal(() => (this.hasFields() ? untracked(() => this.firstRows()) : []));
  protected readonly isExcluded = signal(this.choice?.isExcluded ?? false);
  protected readonly fault = signal<string | undefined>(undefined);

  /** Some types word a test in their own way: a date is "after", where a number is "over". */
  protected testLabel({ key, type }: Field, test: Test): string {
    if (isListField(key)) return this.locale.text(`lists.tests.${key}.${test}`);
    return (
      this.locale.findText(`questions.tests.${type}.${test}`) ?? this.locale.text(`questions.tests.${test}`)
    );
  }

  protected change(index: number, change: Partial<EditorRow>): void {
    this.fault.set(undefined);
    this.rows.update((rows) => rows.with(index, { ...rows[index]!, ...change }));
  }

  protected changeField(index: number, field: Field): void {
    this.change(index, { ...blankRow(field), startsAlternative: this.rows()[index]!.startsAlternative });
  }

  protected addAlternative(): void {
    this.rows.update((rows) => [...rows, blankRow(rows.at(-1)!.field)]);
  }

  protected remove(index: number): void {
    if (this.rows()[index]!.startsAlternative && this.rows()[index + 1]) {
      this.change(index + 1, { startsAlternative: true });
    }
    this.rows.update((rows) => rows.toSpliced(index, 1));
  }

  protected apply(): void {
    this.fault.set(
      this.rows()
        .map((row) => faultOf(row, this.language))
        .find(Boolean),
    );
    if (this.fault() || this.rows().length === 0) return;
    this.dialog.close({
      alternatives: alternativesOf(this.rows(), this.language),
      isExcluded: this.isExcluded(),
    });
  }

  private firstRows(): EditorRow[] {
    if (this.choice) return rowsOf(this.choice.alternatives, this.fields(), this.language);
    return [blankRow(this.catalogue.find('gender')!)];
  }
}
