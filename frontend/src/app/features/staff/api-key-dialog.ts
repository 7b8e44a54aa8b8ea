import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { createApiKey } from '../../api/fn/api-keys/create-api-key';
import { ApiKeyScope } from '../../api/models/api-key-scope';
import { DenseField } from '../../shared/dense-field';
import { FormDialog } from '../../shared/form-dialog';
import { LimitFields } from './limit-fields';
import { limitForm, limitIn } from './limit-form';

const SCOPES: ApiKeyScope[] = [
  'citizens:read',
  'citizens:write',
  'citizens:reveal',
  'citizens:export',
  'imports:write',
  'credits:read',
  'audit:read',
];

@Component({
  selector: 'app-api-key-dialog',
  imports: [
    DenseField,
    FormDialog,
    LimitFields,
    MatInputModule,
    MatSelectModule,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  template: `
    <app-form-dialog
      [heading]="'staff.keys.create' | transloco"
      [action]="'actions.save' | transloco"
      [form]="form"
      [send]="send"
    >
      <mat-form-field>
        <mat-label>{{ 'staff.keys.name' | transloco }}</mat-label>
        <input matInput autocomplete="off" [formControl]="form.controls.name" />
        <mat-error>{{ 'common.required' | transloco }}</mat-error>
      </mat-form-field>
      <mat-form-field>
        <mat-label>{{ 'staff.keys.scopes' | transloco }}</mat-label>
        <mat-select multiple [formControl]="form.controls.scopes" (selectionChange)="followScopes()">
          @for (scope of scopes; track scope) {
            <mat-option [value]="scope">{{ 'staff.scopes.' + scope | transloco }}</mat-option>
          }
        </mat-select>
        <mat-error>{{ 'common.required' | transloco }}</mat-error>
      </mat-form-field>
      <mat-form-field>
        <mat-label>{{ 'staff.keys.lifetime' | transloco }}</mat-label>
        <mat-select [formControl]="form.controls.expiresInDays">
          @for (count of [7, 30, 90, 365, 730]; track count) {
            <mat-option [value]="count">{{ 'staff.keys.days' | transloco: { count } }}</mat-option>
          }
        </mat-select>
      </mat-form-field>
      @if (form.controls.limit.enabled) {
        <app-limit-fields [form]="form.controls.limit" />
      } @else {
        <p class="muted">{{ 'staff.limit.auditSeesAll' | transloco }}</p>
      }
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ApiKeyDialog {
  private readonly api = inject(Api);

  protected readonly scopes = SCOPES;
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: ['', Validators.required],
    scopes: [SCOPES.slice(0, 1), Validators.required],
    expiresInDays: [90],
    limit: limitForm(),
  });
  protected readonly send = async (): Promise<string> => {
    const { limit: _, ...key } = this.form.getRawValue();
    const { limit } = this.form.controls;
    return (await this.api.invoke(createApiKey, { body: { ...key, ...(limit.enabled && limitIn(limit)) } }))
      .key;
  };

  protected followScopes(): void {
    const { scopes, limit } = this.form.controls;
    if (scopes.value.includes('audit:read')) limit.disable();
    else limit.enable();
  }
}
