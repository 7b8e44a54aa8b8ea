import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { MatRadioModule } from '@angular/material/radio';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { closePrivacyRequest } from '../../api/fn/privacy/close-privacy-request';
import { PrivacyRequest } from '../../api/models/privacy-request';
import { DenseField } from '../../shared/dense-field';
import { FormDialog } from '../../shared/form-dialog';

type Outcome = NonNullable<PrivacyRequest['outcome']>;

@Component({
  selector: 'app-close-request-dialog',
  imports: [DenseField, FormDialog, MatInputModule, MatRadioModule, ReactiveFormsModule, TranslocoPipe],
  template: `
    <app-form-dialog
      [heading]="'privacy.requests.close' | transloco"
      [action]="'actions.save' | transloco"
      [form]="form"
      [send]="send"
    >
      <mat-radio-group
        class="choices"
        [attr.aria-label]="'privacy.requests.outcome' | transloco"
        [formControl]="form.controls.outcome"
      >
        @for (outcome of outcomes; track outcome) {
          <mat-radio-button [value]="outcome">{{
            'privacy.outcomes.' + outcome | transloco
          }}</mat-radio-button>
        }
      </mat-radio-group>
      <mat-form-field>
        <mat-label>{{ 'privacy.requests.reasons' | transloco }}</mat-label>
        <textarea
          matInput
          rows="3"
          maxlength="5000"
          [formControl]="form.controls.reasons"
          [required]="form.value.outcome !== 'fulfilled'"
        ></textarea>
        <mat-error>{{ 'privacy.requests.reasonsNeeded' | transloco }}</mat-error>
      </mat-form-field>
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CloseRequestDialog {
  private readonly api = inject(Api);
  private readonly id = inject<string>(MAT_DIALOG_DATA);

  protected readonly outcomes: Outcome[] = ['fulfilled', 'partly', 'refused'];
  protected readonly form = inject(NonNullableFormBuilder).group({
    outcome: new FormControl<Outcome>('fulfilled', { nonNullable: true }),
    reasons: [''],
  });
  protected readonly send = (): Promise<PrivacyRequest> =>
    this.api.invoke(closePrivacyRequest, { id: this.id, body: this.form.getRawValue() });
}
