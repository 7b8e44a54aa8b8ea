import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { createTenant } from '../../api/fn/tenants/create-tenant';
import { Tenant } from '../../api/models/tenant';
import { DenseField } from '../../shared/dense-field';
import { FormDialog } from '../../shared/form-dialog';

@Component({
  selector: 'app-tenant-dialog',
  imports: [DenseField, FormDialog, MatInputModule, MatSelectModule, ReactiveFormsModule, TranslocoPipe],
  template: `
    @let admin = form.controls.admin.controls;
    <app-form-dialog
      [heading]="'operator.create' | transloco"
      [action]="'actions.save' | transloco"
      [form]="form"
      [send]="send"
    >
      <mat-form-field>
        <mat-label>{{ 'staff.settings.name' | transloco }}</mat-label>
        <input matInput autocomplete="off" [formControl]="form.controls.name" />
        <mat-error>{{ 'common.required' | transloco }}</mat-error>
      </mat-form-field>
      <div class="fields">
        <mat-form-field>
          <mat-label>{{ 'operator.openingCredits' | transloco }}</mat-label>
          <input matInput type="number" min="0" [formControl]="form.controls.credits" />
          <mat-error>{{ 'operator.invalidCredits' | transloco }}</mat-error>
        </mat-form-field>
        <mat-form-field>
          <mat-label>{{ 'staff.settings.aiMode' | transloco }}</mat-label>
          <mat-select [formControl]="form.controls.aiMode">
            @for (mode of ['off', 'private', 'full']; track mode) {
              <mat-option [value]="mode">{{ 'staff.aiModes.' + mode | transloco }}</mat-option>
            }
          </mat-select>
        </mat-form-field>
        <p class="wide muted small">{{ 'staff.aiModeHints.' + form.value.aiMode | transloco }}</p>
      </div>
      <h3>{{ 'operator.firstAdmin' | transloco }}</h3>
      <mat-form-field>
        <mat-label>{{ 'fields.fullName' | transloco }}</mat-label>
        <input matInput autocomplete="off" [formControl]="admin.name" />
        <mat-error>{{ 'common.required' | transloco }}</mat-error>
      </mat-form-field>
      <mat-form-field>
        <mat-label>{{ 'common.email' | transloco }}</mat-label>
        <input matInput type="email" autocomplete="off" [formControl]="admin.email" />
        <mat-error>{{ 'common.invalidEmail' | transloco }}</mat-error>
      </mat-form-field>
      <mat-form-field>
        <mat-label>{{ 'common.password' | transloco }}</mat-label>
        <input matInput type="password" autocomplete="new-password" [formControl]="admin.password" />
        <mat-hint>{{ 'operator.passwordHint' | transloco }}</mat-hint>
        <mat-error>{{ 'common.tooShort' | transloco: { count: 8 } }}</mat-error>
      </mat-form-field>
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TenantDialog {
  private readonly api = inject(Api);
  private readonly forms = inject(NonNullableFormBuilder);

  protected readonly form = this.forms.group({
    name: ['', Validators.required],
    credits: [100, [Validators.required, Validators.pattern(/^\d+$/)]],
    aiMode: new FormControl<Tenant['aiMode']>('private', { nonNullable: true }),
    admin: this.forms.group({
      name: ['', Validators.required],
      email: ['', [Validators.required, Validators.email]],
      password: ['', [Validators.required, Validators.minLength(8)]],
    }),
  });
  protected readonly send = (): Promise<Tenant> =>
    this.api.invoke(createTenant, { body: this.form.getRawValue() });
}
