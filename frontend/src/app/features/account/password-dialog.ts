import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { changePassword } from '../../api/fn/account/change-password';
import { DenseField } from '../../shared/dense-field';
import { FormDialog } from '../../shared/form-dialog';

@Component({
  selector: 'app-password-dialog',
  imports: [DenseField, FormDialog, MatInputModule, ReactiveFormsModule, TranslocoPipe],
  template: `
    <app-form-dialog
      [heading]="'account.password.change' | transloco"
      [action]="'actions.save' | transloco"
      [form]="form"
      [send]="send"
    >
      <mat-form-field>
        <mat-label>{{ 'account.password.current' | transloco }}</mat-label>
        <input
          matInput
          type="password"
          autocomplete="current-password"
          [formControl]="form.controls.currentPassword"
        />
        <mat-error>{{ 'common.required' | transloco }}</mat-error>
      </mat-form-field>
      <mat-form-field>
        <mat-label>{{ 'account.password.new' | transloco }}</mat-label>
        <input
          matInput
          type="password"
          autocomplete="new-password"
          [formControl]="form.controls.newPassword"
        />
        <mat-error>{{ 'common.tooShort' | transloco: { count: 8 } }}</mat-error>
      </mat-form-field>
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PasswordDialog {
  private readonly api = inject(Api);

  protected readonly form = inject(NonNullableFormBuilder).group({
    currentPassword: ['', Validators.required],
    newPassword: ['', [Validators.required, Validators.minLength(8)]],
  });
  protected readonly send = (): Promise<boolean> =>
    this.api.invoke(changePassword, { body: this.form.getRawValue() }).then(() => true);
}
