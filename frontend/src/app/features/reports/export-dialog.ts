import { ChangeDetectionStrategy, Component, DestroyRef, inject, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { MatProgressBar } from '@angular/material/progress-bar';
import { MatRadioModule } from '@angular/material/radio';
import { TranslocoPipe } from '@jsverse/transloco';
import { AuthorisedFetch, fileNameOf, saveFile } from '../../core/http/authorised-fetch';
import { Session } from '../../core/session/session';
import { DenseField } from '../../shared/dense-field';
import { Failure } from '../../shared/failure';
import { Task } from '../../shared/task';
import { Definition, isSummary } from './definition';

export type ExportSubject = Definition & { name?: string };

const FORMATS = ['xlsx', 'csv', 'tsv'] as const;

@Component({
  selector: 'app-export-dialog',
  imports: [
    DenseField,
    Failure,
    MatButton,
    MatCheckbox,
    MatDialogModule,
    MatInputModule,
    MatProgressBar,
    MatRadioModule,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  templateUrl: './export-dialog.html',

  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExportDialog {
  private readonly http = inject(AuthorisedFetch);
  private readonly subject = inject<ExportSubject>(MAT_DIALOG_DATA);
  private readonly leaving = new AbortController();
  protected readonly dialog = inject(MatDialogRef);

  protected readonly formats = FORMATS;
  protected readonly holdsNumbers =
    !isSummary(this.subject) &&
    (this.subject.columns.length === 0 || this.subject.columns.includes('nationalId'));
  protected readonly groupings = this.subject.groupBy.length;
  protected readonly mayReveal = inject(Session).can('citizens:reveal');
  protected readonly exporting = new Task();
  protected readonly megabytes = signal(0);
  protected readonly form = new FormGroup({
    format: new FormControl<(typeof FORMATS)[number]>('xlsx'),
    withTotals: new FormControl(true),
    revealNationalIds: new FormControl(false),
    purpose: new FormControl({ value: '', disabled: true }, [Validators.required, Validators.pattern(/\S/)]),
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.leaving.abort());
  }

  protected askForPurpose(isNeeded: boolean): void {
    if (isNeeded) this.form.controls.purpose.enable();
    else this.form.controls.purpose.disable();
  }

  protected async download(): Promise<void> {
    if (this.form.invalid) return;
    const isDone = await this.exporting.run(async () => {
      const body = { ...this.subject, ...this.form.value };
      const response = await this.http.fetch('/reports/export', { body, signal: this.leaving.signal });
      const name = fileNameOf(response.headers.get('Content-Disposition')) ?? `kutuk.${body.format}`;
      saveFile(await this.readWithProgress(response), name);
    });
    if (isDone) this.dialog.close();
  }

  /** The file is written as it is sent, so its size is not known beforehand. */
  private readWithProgress({ body, headers }: Response): Promise<Blob> {
    let bytes = 0;
    this.megabytes.set(0);
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform: (chunk, output) => {
        bytes += chunk.length;
        this.megabytes.set(Math.round(bytes / 100_000) / 10);
        output.enqueue(chunk);
      },
    });
    return new Response(body?.pipeThrough(counter), { headers }).blob();
  }
}
