import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { AuthorisedFetch } from '../../core/http/authorised-fetch';
import { DenseField } from '../../shared/dense-field';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';
import { FormDialog } from '../../shared/form-dialog';

/** Downloads the rows of the check whose id it is given. */
@Component({
  selector: 'app-check-download-dialog',
  imports: [DenseField, FormDialog, MatSelectModule, ReactiveFormsModule, TranslocoPipe],
  template: `
    <app-form-dialog
      [heading]="'checks.download.open' | transloco"
      [action]="'actions.download' | transloco"
      [form]="form"
      [send]="send"
    >
      <p>{{ 'checks.download.hint' | transloco }}</p>
      <mat-form-field>
        <mat-label>{{ 'checks.download.fields' | transloco }}</mat-label>
        <mat-select multiple [formControl]="form.controls.columns">
          @for (field of catalogue.stored(); track field.key) {
            <mat-option [value]="field.key">{{ field.label }}</mat-option>
          }
        </mat-select>
      </mat-form-field>
      <mat-form-field>
        <mat-label>{{ 'checks.download.format' | transloco }}</mat-label>
        <mat-select [formControl]="form.controls.format">
          <mat-option value="xlsx">Excel</mat-option>
          <mat-option value="csv">CSV</mat-option>
        </mat-select>
      </mat-form-field>
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DownloadDialog {
  private readonly files = inject(AuthorisedFetch);
  private readonly id = inject<string>(MAT_DIALOG_DATA);
  protected readonly catalogue = inject(FieldCatalogue);

  protected readonly form = inject(NonNullableFormBuilder).group({
    columns: [['externalId', 'neighbourhood', 'status']],
    format: 'xlsx',
  });

  protected readonly send = (): Promise<void> =>
    this.files.download(`/checks/${this.id}/export`, { body: this.form.getRawValue() });
}
