import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { createTenant } from '../../api/fn/tenants/create-tenant';
import { Tenant } from '../../api/models/tenant';
import { AccountFields, accountGroup } from '../../shared/account-fields';
import { DenseField } from '../../shared/dense-field';
import { FormDialog } from '../../shared/form-dialog';

@Component({
  selector: 'app-tenant-dialog',
  imports: [
    AccountFields,
    DenseField,
    FormDialog,
    MatInputModule,
    MatSelectModule,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  template: `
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
      <div>
        <h3>{{ 'operator.firstAdmin' | transloco }}</h3>
        <p class="muted small">{{ 'operator.passwordHint' | transloco }}</p>
      </div>
      <app-account-fields [group]="form.controls.admin" />
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TenantDialog {
  private readonly api = inject(Api);

  protected readonly form = inject(NonNullableFormBuilder).group({
    name: ['', Validators.required],
    credits: [100, [Validators.required, Validators.pattern(/^\d+$/)]],
    aiMode: new FormControl<Tenant['aiMode']>('private', { nonNullable: true }),
    admin: accountGroup(),
  });
  protected readonly send = (): Promise<Tenant> =>
    this.api.invoke(createTenant, { body: this.form.getRawValue() });
}
