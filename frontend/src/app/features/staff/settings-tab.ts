import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatInputModule } from '@angular/material/input';
import { MatRadioModule } from '@angular/material/radio';
import { Router } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { updateSettings } from '../../api/fn/tenants/update-settings';
import { Locale } from '../../core/i18n/locale';
import { Session } from '../../core/session/session';
import { DenseField } from '../../shared/dense-field';
import { Failure } from '../../shared/failure';
import { Notice } from '../../shared/notice';
import { Task } from '../../shared/task';
import { Toast } from '../../shared/toast';
import { CreditWatch } from '../credits/credit-watch';

@Component({
  selector: 'app-settings-tab',
  imports: [
    DenseField,
    Failure,
    MatButton,
    MatCheckbox,
    MatInputModule,
    MatRadioModule,
    Notice,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  template: `
    <form class="card stack" [formGroup]="form" (ngSubmit)="save()">
      <mat-form-field>
        <mat-label>{{ 'staff.settings.name' | transloco }}</mat-label>
        <input matInput formControlName="name" autocomplete="organization" />
        <mat-error>{{ 'common.required' | transloco }}</mat-error>
      </mat-form-field>
      <mat-checkbox formControlName="requiresTotp">{{
        'staff.settings.requiresTotp' | transloco
      }}</mat-checkbox>
      @if (credits.isModelOffered()) {
        <h2 id="ai-mode">{{ 'staff.settings.aiMode' | transloco }}</h2>
        <mat-radio-group class="choices" formControlName="aiMode" aria-labelledby="ai-mode">
          @for (mode of ['off', 'private', 'full']; track mode) {
            <mat-radio-button [value]="mode">
              {{ 'staff.aiModes.' + mode | transloco }}
              <span class="muted">{{ 'staff.aiModeHints.' + mode | transloco }}</span>
            </mat-radio-button>
          }
        </mat-radio-group>
        @if (form.value.aiMode === 'full') {
          <app-notice tone="warning">{{ 'staff.settings.fullWarning' | transloco }}</app-notice>
        }
      }
      <app-failure [error]="task.error()" />
      <div class="row action-bar">
        <button matButton="filled">{{ 'actions.save' | transloco }}</button>
      </div>
    </form>
  `,
  styles: 'form { max-width: 720px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SettingsTab {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);
  private readonly session = inject(Session);
  private readonly toast = inject(Toast);
  private readonly tenant = this.session.tenant()!;

  protected readonly credits = inject(CreditWatch);
  protected readonly task = new Task();
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: [this.tenant.name, Validators.required],
    requiresTotp: [this.tenant.requiresTotp],
    aiMode: [this.tenant.aiMode],
  });

  protected async save(): Promise<void> {
    if (this.form.invalid) return;
    await this.task.run(async () => {
      await this.api.invoke(updateSettings, { body: this.form.getRawValue() });
      await this.session.reload();
      this.toast.show(this.locale.text('common.saved'));
      if (this.session.me()?.mustEnrolTotp) await this.router.navigateByUrl('/account');
    });
  }
}
