import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { MatCheckbox } from '@angular/material/checkbox';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { updateUser } from '../../api/fn/staff/update-user';
import { ApiKey } from '../../api/models/api-key';
import { StaffMember } from '../../api/models/staff-member';
import { FormDialog } from '../../shared/form-dialog';

export interface Deactivation {
  user: StaffMember;
  /** The API keys that the user made. */
  keys: ApiKey[];
}

@Component({
  selector: 'app-deactivate-dialog',
  imports: [FormDialog, MatCheckbox, ReactiveFormsModule, TranslocoPipe],
  template: `
    <app-form-dialog
      [heading]="'staff.users.deactivate' | transloco"
      [action]="'staff.users.deactivate' | transloco"
      [form]="form"
      [send]="send"
    >
      <p>{{ 'staff.users.deactivateHint' | transloco: { name: data.user.name } }}</p>
      @if (data.user.role === 'admin') {
        <p>{{ 'staff.users.linksEnd' | transloco }}</p>
      }
      @if (data.keys.length > 0) {
        <mat-checkbox [formControl]="form.controls.revokeApiKeys">
          {{ 'staff.users.revokeKeys' | transloco }}
        </mat-checkbox>
        <div class="row">
          @for (key of data.keys; track key.id) {
            <span class="badge">{{ key.name }}</span>
          }
        </div>
        <p class="muted">{{ 'staff.users.revokeKeysHint' | transloco }}</p>
      }
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DeactivateDialog {
  private readonly api = inject(Api);

  protected readonly data = inject<Deactivation>(MAT_DIALOG_DATA);
  protected readonly form = inject(NonNullableFormBuilder).group({ revokeApiKeys: [true] });
  protected readonly send = (): Promise<StaffMember> =>
    this.api.invoke(updateUser, {
      id: this.data.user.id,
      body: { active: false, ...this.form.getRawValue() },
    });
}
