import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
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
import { Task } from '../../shared/task';
import { CitizenFieldInput } from '../../shared/citizen-form/citizen-field';
import { Places } from '../../shared/citizen-form/places';
import { RecordForm } from '../../shared/citizen-form/record-form';
import { valueIn } from '../../shared/fields/field-values';
import { keysAtFault } from './keys-at-fault';

export interface FixRequest {
  anomaly: Anomaly;
  hasNext: boolean;
}

export interface FixOutcome {
  isSaved: boolean;
  wantsNext: boolean;
}

/** Edits only the fields that an anomaly concerns. */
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
  protected readonly dialog = inject<MatDialogRef<FixDialog, FixOutcome>>(MatDialogRef);
  protected readonly request = inject<FixRequest>(MAT_DIALOG_DATA);
  protected readonly anomaly = this.request.anomaly;

  protected readonly form = new RecordForm();
  protected readonly stored = computed(() => this.form.stored() ?? this.anomaly.citizen);
  protected readonly suggested = Object.keys(this.anomaly.suggestion);
  protected readonly keys = [...keysAtFault(this.anomaly), ...this.suggested];
  protected readonly fields = this.form.fields.filter(({ key }) => this.keys.includes(key));
  protected readonly places = new Places(this.form.values);
  protected readonly valueIn = valueIn;
  protected readonly saving = new Task();
  protected readonly isUnchanged = signal(false);

  constructor() {
    this.form.begin(this.anomaly.citizen);
  }

  protected hintOf(field: string): string | undefined {
    const text = this.stored().unreadable[field];
    if (text) return this.locale.text('register.unreadable', { text });
    if (field === 'nationalId' && this.stored().nationalId)
      return this.locale.text('anomalies.fix.numberHint');
    return undefined;
  }

  protected async submit(wantsNext: boolean): Promise<void> {
    this.form.group.markAllAsTouched();
    this.isUnchanged.set(!this.form.hasChanges());
    if (this.form.group.invalid || this.isUnchanged()) return;
    if (await this.saving.run(() => this.save())) this.dialog.close({ isSaved: true, wantsNext });
  }

  private async save(): Promise<void> {
    const { id, version } = this.stored();
    try {
      await this.api.invoke(updateCitizen, { id, body: { ...this.form.changes(), version } });
    } catch (error) {
      if (problemOf(error).code !== 'stale_version') throw error;
      // A colleague has saved first. The typed values are kept, and saved again unless both changed the same field.
      const { contested } = this.form.rebase(await this.api.invoke(getCitizen, { id }));
      if (contested.length > 0) throw error;
      await this.save();
    }
  }
}
