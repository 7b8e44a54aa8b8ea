import { ChangeDetectionStrategy, Component, computed, inject, linkedSignal, signal } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { previewBulkEdit } from '../../api/fn/bulk-edits/preview-bulk-edit';
import { startBulkEdit } from '../../api/fn/bulk-edits/start-bulk-edit';
import { BulkEditPreview } from '../../api/models/bulk-edit-preview';
import { CitizenFields } from '../../api/models/citizen-fields';
import { Field } from '../../api/models/field';
import { CitizenFieldInput } from '../citizen-form/citizen-field';
import { Places } from '../citizen-form/places';
import { RecordForm } from '../citizen-form/record-form';
import { Failure } from '../failure';
import { FieldValuePipe } from '../fields/field-pipes';
import { requestOf } from '../fields/field-values';
import { Notice } from '../notice';
import { Task } from '../task';
import { Selection } from './selection';

/** These belong to one person, so the server refuses them in a bulk edit. */
const PERSONAL_KEYS = ['nationalId', 'externalId'];

/** The status and the municipality's own fields are what clerks change in bulk most often. */
const usualness = ({ key, builtIn }: Field): number => (key === 'status' ? 2 : Number(!builtIn));

/** Gives the selected residents the same values in the chosen fields. It closes with the edit that it started. */
@Component({
  selector: 'app-bulk-edit-dialog',
  imports: [
    CitizenFieldInput,
    Failure,
    FieldValuePipe,
    MatButton,
    MatDialogModule,
    MatIcon,
    MatIconButton,
    MatMenuModule,
    Notice,
    TranslocoPipe,
  ],
  templateUrl: './bulk-edit-dialog.html',
  styles: '.value { flex-wrap: nowrap; align-items: start; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BulkEditDialog {
  private readonly api = inject(Api);
  private readonly selection = inject<Selection>(MAT_DIALOG_DATA);
  protected readonly dialog = inject(MatDialogRef);

  protected readonly form = new RecordForm();
  protected readonly places = new Places(this.form.values);
  protected readonly task = new Task();
  protected readonly chosen = signal<readonly Field[]>([]);
  protected readonly offered = computed(() =>
    this.form.fields
      .filter((field) => !PERSONAL_KEYS.includes(field.key) && !this.chosen().includes(field))
      .toSorted((a, b) => usualness(b) - usualness(a)),
  );
  private readonly values = computed(() => requestOf(this.form.values(), this.chosen()));
  /** A count holds only for the values that it was made for, so any change asks for a new one. */
  protected readonly preview = linkedSignal<CitizenFields, BulkEditPreview | undefined>({
    source: this.values,
    computation: () => undefined,
  });

  constructor() {
    this.form.begin(undefined);
  }

  protected add(field: Field): void {
    this.chosen.update((fields) => [...fields, field]);
  }

  protected remove(field: Field): void {
    this.chosen.update((fields) => fields.filter((other) => other !== field));
  }

  protected async submit(event: Event): Promise<void> {
    event.preventDefault();
    const controls = this.chosen().map(({ key }) => this.form.control(key));
    for (const control of controls) control.markAsTouched();
    if (controls.length === 0 || controls.some(({ invalid }) => invalid)) return;
    const body = { ...this.selection, set: this.values() };
    await this.task.run(async () => {
      if (this.preview()) return this.dialog.close(await this.api.invoke(startBulkEdit, { body }));
      const preview = await this.api.invoke(previewBulkEdit, { body });
      if (body.set === this.values()) this.preview.set(preview);
    });
  }
}
