import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { getCitizen } from '../../../api/fn/citizens/get-citizen';
import { Field } from '../../../api/models/field';
import { problemOf } from '../../../core/http/problem';
import { Locale } from '../../../core/i18n/locale';
import { CitizenFieldInput } from '../../../shared/citizen-form/citizen-field';
import { Conflict } from '../../../shared/citizen-form/draft';
import { Places } from '../../../shared/citizen-form/places';
import { RecordForm } from '../../../shared/citizen-form/record-form';
import { Failure } from '../../../shared/failure';
import { Citizen } from '../../../shared/register';
import { Task } from '../../../shared/task';
import { HouseholdEdits } from '../../households/household-edits';
import { EditConflict } from '../form/edit-conflict';
import { entryHint } from '../form/entry-hint';

export interface EditedCell {
  citizen: Citizen;
  field: Field;
}

/** Edits one value over its cell, with the form's input and checks. It closes with true once the record has changed. */
@Component({
  selector: 'app-cell-editor',
  imports: [CitizenFieldInput, EditConflict, Failure, MatButton, TranslocoPipe],
  template: `
    <form class="stack tight" novalidate (submit)="submit($event)" (focusin)="selectText($event.target)">
      <app-citizen-field [field]="field" [control]="control" [suggestions]="suggestions()" [hint]="hint" />
      @if (conflict(); as contested) {
        <app-edit-conflict [conflict]="contested" (chosen)="form.fill($event)" />
      }
      <app-failure [error]="control.valid && saving.error()" />
      <div class="row end">
        <button matButton="filled" disabledInteractive [disabled]="saving.isRunning()">
          {{ 'actions.save' | transloco }}
        </button>
        <button matButton type="button" (click)="dialog.close()">{{ 'actions.cancel' | transloco }}</button>
      </div>
    </form>
  `,
  styles: ':host { display: block; padding: 14px 10px 10px; overflow: auto; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CellEditor {
  private readonly api = inject(Api);
  private readonly households = inject(HouseholdEdits);
  private readonly cell = inject<EditedCell>(MAT_DIALOG_DATA);
  private readonly locale = inject(Locale);
  protected readonly dialog = inject(MatDialogRef);

  protected readonly field = this.cell.field;
  protected readonly form = new RecordForm();
  protected readonly control = this.form.control(this.field.key);
  protected readonly saving = new Task();
  protected readonly conflict = signal<Conflict | null>(null);
  private readonly places = new Places(this.form.values);
  protected readonly suggestions = computed(() => this.places.suggestions()[this.field.key]);
  protected readonly hint = entryHint(this.cell.citizen, this.field.key, this.locale);

  constructor() {
    this.form.begin(this.cell.citizen);
  }

  /** As in a spreadsheet, typing replaces the value. */
  protected selectText(target: EventTarget | null): void {
    if (target instanceof HTMLInputElement && this.control.pristine) target.select();
  }

  protected async submit(event: Event): Promise<void> {
    event.preventDefault();
    this.control.markAsTouched();
    if (this.control.valid && !(await this.saving.run(() => this.save())))
      this.form.markRefused(this.saving.error());
  }

  private async save(): Promise<void> {
    const stored = this.form.stored()!;
    const { id, version } = stored;
    if (!this.form.hasChanges()) return this.dialog.close(version !== this.cell.citizen.version);
    try {
      if (await this.households.update(stored, { ...this.form.changes(), version })) this.dialog.close(true);
    } catch (error) {
      if (problemOf(error).code !== 'stale_version') throw error;
      const conflict = this.form.rebase(await this.api.invoke(getCitizen, { id }));
      // A colleague's change to other fields is no obstacle, since only this one is sent.
      if (conflict.contested.length === 0) return this.save();
      this.conflict.set({ ...conflict, adopted: [] });
    }
  }
}
