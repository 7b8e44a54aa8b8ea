import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormRecord, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { map } from 'rxjs';
import { Api } from '../../api/api';
import { getCitizen } from '../../api/fn/citizens/get-citizen';
import { updateCitizen } from '../../api/fn/citizens/update-citizen';
import { Anomaly } from '../../api/models/anomaly';
import { problemOf } from '../../core/http/problem';
import { Locale } from '../../core/i18n/locale';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { FieldValuePipe } from '../../shared/fields/field-pipes';
import { Failure } from '../../shared/failure';
import { Notice } from '../../shared/notice';
import { CITIZEN_FIELDS, CitizenField, CitizenValues } from '../../shared/register';
import { Task } from '../../shared/task';
import { CitizenFieldInput } from '../../shared/citizen-form/citizen-field';
import { changesOf, draftOf, faultOf, reconcile, valuesOf } from '../../shared/citizen-form/draft';
import { Places } from '../../shared/citizen-form/places';

/** Edits only the fields that an anomaly concerns. The dialog closes with true once it has saved. */
@Component({
  selector: 'app-fix-dialog',
  imports: [
    CitizenFieldInput,
    Failure,
    FieldValuePipe,
    FullNamePipe,
    MatButton,
    MatDialogModule,
    Notice,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  templateUrl: './fix-dialog.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FixDialog {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  protected readonly dialog = inject<MatDialogRef<FixDialog, boolean>>(MatDialogRef);
  protected readonly anomaly = inject<Anomaly>(MAT_DIALOG_DATA);

  protected readonly stored = signal(this.anomaly.citizen);
  protected readonly suggested = CITIZEN_FIELDS.filter((field) => field in this.anomaly.suggestion);
  protected readonly fields = CITIZEN_FIELDS.filter(
    (field) => this.anomaly.fields.includes(field) || this.suggested.includes(field),
  );
  protected readonly form = new FormRecord(
    Object.fromEntries(this.fields.map((field) => [field, this.controlFor(field)])),
  );
  protected readonly places = new Places(
    toSignal(this.form.valueChanges.pipe(map(() => this.values())), { initialValue: this.values() }),
  );
  protected readonly saving = new Task();
  protected readonly isUnchanged = signal(false);

  protected hintOf(field: CitizenField): string | undefined {
    const text = this.stored().unreadable[field];
    if (text) return this.locale.text('register.unreadable', { text });
    if (field === 'nationalId' && this.stored().nationalId)
      return this.locale.text('anomalies.fix.numberHint');
    return undefined;
  }

  protected async submit(): Promise<void> {
    const changes = changesOf(this.stored(), this.values());
    this.isUnchanged.set(Object.keys(changes).length === 0);
    if (this.form.invalid || this.isUnchanged()) return;
    if (await this.saving.run(() => this.save(changes))) this.dialog.close(true);
  }

  private async save(changes: Partial<CitizenValues>): Promise<void> {
    const base = this.stored();
    try {
      await this.api.invoke(updateCitizen, { id: base.id, body: { ...changes, version: base.version } });
    } catch (error) {
      if (problemOf(error).code !== 'stale_version') throw error;
      // A colleague has saved first. The typed values are kept, and saved again unless both changed the same field.
      const theirs = await this.api.invoke(getCitizen, { id: base.id });
      const { values, contested } = reconcile(base, this.values(), theirs);
      this.stored.set(theirs);
      this.form.patchValue(draftOf(values, this.locale.language()));
      if (contested.length > 0) throw error;
      await this.save(changes);
    }
  }

  private values(): CitizenValues {
    return valuesOf({ ...draftOf(this.stored(), this.locale.language()), ...this.form.getRawValue() });
  }

  private controlFor(field: CitizenField): FormControl<string> {
    return new FormControl(draftOf(this.stored(), this.locale.language())[field], {
      nonNullable: true,
      validators: ({ value }) => {
        const fault = faultOf(field, value as string, this.stored()[field]);
        return fault && { fault };
      },
    });
  }
}
