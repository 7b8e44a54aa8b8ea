import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { MatRadioModule } from '@angular/material/radio';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { inviteUser } from '../../api/fn/staff/invite-user';
import { IssuedLink } from '../../api/models/issued-link';
import { DenseField } from '../../shared/dense-field';
import { FormDialog } from '../../shared/form-dialog';
import { LimitFields } from './limit-fields';
import { limitForm, limitIn } from './limit-form';

export const STAFF_ROLES = ['viewer', 'editor', 'admin'] as const;
export type StaffRole = (typeof STAFF_ROLES)[number];

@Component({
  selector: 'app-invite-dialog',
  imports: [
    DenseField,
    FormDialog,
    LimitFields,
    MatInputModule,
    MatRadioModule,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  template: `
    <app-form-dialog
      [heading]="'staff.users.invite' | transloco"
      [action]="'staff.users.makeLink' | transloco"
      [form]="form"
      [send]="send"
    >
      <mat-form-field>
        <mat-label>{{ 'fields.fullName' | transloco }}</mat-label>
        <input matInput autocomplete="off" [formControl]="form.controls.name" />
        <mat-error>{{ 'common.required' | transloco }}</mat-error>
      </mat-form-field>
      <mat-form-field>
        <mat-label>{{ 'common.email' | transloco }}</mat-label>
        <input matInput type="email" autocomplete="off" [formControl]="form.controls.email" />
        <mat-error>{{ 'common.invalidEmail' | transloco }}</mat-error>
      </mat-form-field>
      <mat-radio-group
        class="choices"
        [attr.aria-label]="'staff.role' | transloco"
        [formControl]="form.controls.role"
        (change)="followRole()"
      >
        @for (role of roles; track role) {
          <mat-radio-button [value]="role">
            {{ 'roles.' + role | transloco }}
            <span class="muted">{{ 'staff.roles.' + role | transloco }}</span>
          </mat-radio-button>
        }
      </mat-radio-group>
      @if (form.controls.limit.enabled) {
        <app-limit-fields [form]="form.controls.limit" />
      }
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InviteDialog {
  private readonly api = inject(Api);

  protected readonly roles = STAFF_ROLES;
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: ['', Validators.required],
    email: ['', [Validators.required, Validators.email]],
    role: new FormControl<StaffRole>('viewer', { nonNullable: true }),
    limit: limitForm(),
  });
  protected readonly send = (): Promise<IssuedLink> => {
    const { limit: _, ...person } = this.form.getRawValue();
    const { limit } = this.form.controls;
    return this.api.invoke(inviteUser, { body: { ...person, ...(limit.enabled && limitIn(limit)) } });
  };

  /** Admins are never limited. */
  protected followRole(): void {
    const { role, limit } = this.form.controls;
    if (role.value === 'admin') limit.disable();
    else limit.enable();
  }
}
