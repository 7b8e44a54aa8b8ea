import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listPlaces } from '../../api/fn/places/list-places';
import { Locale } from '../../core/i18n/locale';
import { DayPicker } from '../../shared/day-picker';
import { DenseField } from '../../shared/dense-field';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { CITIZEN_FIELDS, GENDERS, STATUSES } from '../../shared/register';
import { Choice, Field, holdsDays, testsFor } from './chips';
import { alternativesOf, blankRow, EditorRow, faultOf, rowsOf, takesList } from './editor-rows';

const USUAL_FIELDS: Field[] = [
  'gender',
  'age',
  'birthDate',
  'province',
  'district',
  'neighbourhood',
  'status',
  'name',
];
const FIELDS = [...new Set<Field>([...USUAL_FIELDS, ...CITIZEN_FIELDS, 'createdAt', 'updatedAt'])];
const CHOICES: Partial<Record<Field, readonly string[]>> = { gender: GENDERS, status: STATUSES };

@Component({
  selector: 'app-chip-editor',
  imports: [
    DayPicker,
    DenseField,
    FormsModule,
    MatButton,
    MatCheckbox,
    MatDialogModule,
    MatIcon,
    MatIconButton,
    MatInputModule,
    MatSelectModule,
    Notice,
    TranslocoPipe,
  ],
  templateUrl: './chip-editor.html',
  styles: `
    .criterion {
      align-items: start;
      gap: 12px 8px;
    }
    mat-form-field {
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
  private readonly api = inject(Api);
  protected readonly dialog = inject<MatDialogRef<ChipEditor, Choice>>(MatDialogRef);
  protected readonly choice = inject<Choice | null>(MAT_DIALOG_DATA);

  protected readonly fields = FIELDS;
  protected readonly choices = CHOICES;
  protected readonly holdsDays = holdsDays;
  protected readonly takesList = takesList;
  protected readonly testsFor = testsFor;

  protected readonly rows = signal(
    this.choice ? rowsOf(this.choice.alternatives, inject(Locale).language()) : [blankRow('gender')],
  );
  protected readonly isExcluded = signal(this.choice?.isExcluded ?? false);
  protected readonly fault = signal<string | undefined>(undefined);

  // The places are only suggestions, so typing still works if they fail to load.
  private readonly places = loaded(
    () =>
      this.rows().some(
        ({ field }) => field === 'province' || field === 'birthPlace' || field === 'district',
      ) || undefined,
    () => this.api.invoke(listPlaces),
  );

  protected suggestions(field: Field): string[] {
    const provinces = this.places.value()?.provinces ?? [];
    if (field === 'district') return [...new Set(provinces.flatMap(({ districts }) => districts))];
    return field === 'province' || field === 'birthPlace' ? provinces.map(({ name }) => name) : [];
  }

  protected change(index: number, change: Partial<EditorRow>): void {
    this.fault.set(undefined);
    this.rows.update((rows) => rows.with(index, { ...rows[index]!, ...change }));
  }

  protected changeField(index: number, field: Field): void {
    this.change(index, { ...blankRow(field), startsAlternative: this.rows()[index]!.startsAlternative });
  }

  protected choose(index: number, option: string, isChosen: boolean): void {
    const others = this.rows()[index]!.chosen.filter((chosen) => chosen !== option);
    this.change(index, { chosen: isChosen ? [...others, option] : others });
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
    this.fault.set(this.rows().map(faultOf).find(Boolean));
    if (!this.fault())
      this.dialog.close({ alternatives: alternativesOf(this.rows()), isExcluded: this.isExcluded() });
  }
}
