import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { DenseField } from './dense-field';

const MIN_PASSWORD_LENGTH = 8;

type AccountGroup = FormGroup<Record<'name' | 'email' | 'password', FormControl<string>>>;

export function accountGroup(): AccountGroup {
  const { required, pattern, minLength } = Validators;
  return new FormGroup({
    name: new FormControl('', { nonNullable: true, validators: [required, pattern(/\S/)] }),
    email: new FormControl('', {
      nonNullable: true,
      validators: [required, pattern(/^\s*[^\s@]+@[^\s@]+\s*$/)],
    }),
    password: new FormControl('', {
      nonNullable: true,
      validators: [required, minLength(MIN_PASSWORD_LENGTH)],
    }),
  });
}

/** The name, e-mail and password of a new account. */
@Component({
  selector: 'app-account-fields',
  imports: [DenseField, MatIcon, MatIconButton, MatInputModule, ReactiveFormsModule, TranslocoPipe],

  template: `
    <div class="stack" [formGroup]="group()">
      <mat-form-field>
        <mat-label>{{ 'fields.fullName' | transloco }}</mat-label>
        <input matInput formControlName="name" autocomplete="name" maxlength="200" />
        <mat-error>{{ 'common.required' | transloco }}</mat-error>
      </mat-form-field>
      <mat-form-field>
        <mat-label>{{ 'common.email' | transloco }}</mat-label>
        <input matInput type="email" formControlName="email" autocomplete="username" />
        <mat-error>{{ 'common.invalidEmail' | transloco }}</mat-error>
      </mat-form-field>
      <mat-form-field>
        @let rule = 'common.tooShort' | transloco: { count: minLength };
        <mat-label>{{ 'common.password' | transloco }}</mat-label>
        <input
          matInput
          formControlName="password"
          autocomplete="new-password"
          [type]="isShown() ? 'text' : 'password'"
        />
        <button
          matIconButton
          matSuffix
          type="button"
          [attr.aria-pressed]="isShown()"
          [attr.aria-label]="'common.showPassword' | transloco"
          (click)="isShown.set(!isShown())"
        >
          <mat-icon [svgIcon]="isShown() ? 'visibility_off' : 'visibility'" />
        </button>
        <mat-hint>{{ rule }}</mat-hint>
        <mat-error>{{ rule }}</mat-error>
      </mat-form-field>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AccountFields {
  readonly group = input.required<AccountGroup>();

  protected readonly minLength = MIN_PASSWORD_LENGTH;
  protected readonly isShown = signal(false);
}
