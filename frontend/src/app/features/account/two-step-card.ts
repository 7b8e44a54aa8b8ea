import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { beginTotp } from '../../api/fn/account/begin-totp';
import { confirmTotp } from '../../api/fn/account/confirm-totp';
import { disableTotp } from '../../api/fn/account/disable-totp';
import { Me } from '../../api/models/me';
import { TotpEnrolment } from '../../api/models/totp-enrolment';
import { Locale } from '../../core/i18n/locale';
import { Session } from '../../core/session/session';
import { Confirm } from '../../shared/confirm';
import { CopyBox } from '../../shared/copy-box';
import { DenseField } from '../../shared/dense-field';
import { Failure } from '../../shared/failure';
import { Notice } from '../../shared/notice';
import { Task } from '../../shared/task';

@Component({
  selector: 'app-two-step-card',
  host: { class: 'card stack' },
  imports: [
    CopyBox,
    DenseField,
    Failure,
    MatButton,
    MatInputModule,
    Notice,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  template: `
    <h2>{{ 'account.twoStep.title' | transloco }}</h2>
    @if (recoveryCodes(); as codes) {
      <app-notice tone="success">{{ 'account.twoStep.keepCodes' | transloco }}</app-notice>
      <app-copy-box [text]="codes" />
      <div class="row">
        <button matButton="filled" (click)="recoveryCodes.set(undefined)">
          {{ 'account.twoStep.kept' | transloco }}
        </button>
      </div>
    } @else if (me().user.totpEnabled) {
      <p>{{ 'account.twoStep.on' | transloco: { count: me().user.recoveryCodesLeft } }}</p>
      <div class="row">
        <button matButton="outlined" (click)="disable()">{{ 'account.twoStep.disable' | transloco }}</button>
      </div>
    } @else if (enrolment(); as enrolment) {
      <p>{{ 'account.twoStep.scan' | transloco }}</p>
      <img width="180" height="180" [src]="enrolment.qrCode" [alt]="'account.twoStep.qrCode' | transloco" />
      <app-copy-box [text]="enrolment.secret" />
      <form class="stack" [formGroup]="form" (ngSubmit)="confirmCode()">
        <mat-form-field>
          <mat-label>{{ 'signIn.code' | transloco }}</mat-label>
          <input matInput formControlName="code" inputmode="numeric" autocomplete="one-time-code" />
          <mat-error>{{ 'common.required' | transloco }}</mat-error>
        </mat-form-field>
        <div class="row">
          <button matButton="filled">{{ 'signIn.verify' | transloco }}</button>
          <button matButton type="button" (click)="this.enrolment.set(undefined)">
            {{ 'actions.cancel' | transloco }}
          </button>
        </div>
      </form>
    } @else {
      <p class="muted">{{ 'account.twoStep.off' | transloco }}</p>
      <div class="row">
        <button matButton="filled" (click)="begin()">{{ 'account.twoStep.enable' | transloco }}</button>
      </div>
    }
    <app-failure [error]="task.error()" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TwoStepCard {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  private readonly session = inject(Session);

  readonly me = input.required<Me>();

  protected readonly task = new Task();
  protected readonly enrolment = signal<TotpEnrolment | undefined>(undefined);
  protected readonly recoveryCodes = signal<string | undefined>(undefined);
  protected readonly form = inject(NonNullableFormBuilder).group({ code: ['', Validators.required] });

  protected async begin(): Promise<void> {
    this.form.reset();
    await this.task.run(async () => this.enrolment.set(await this.api.invoke(beginTotp)));
  }

  protected async confirmCode(): Promise<void> {
    if (this.form.invalid) return;
    await this.task.run(async () => {
      const { recoveryCodes } = await this.api.invoke(confirmTotp, { body: this.form.getRawValue() });
      this.recoveryCodes.set(recoveryCodes.join('\n'));
      this.enrolment.set(undefined);
      await this.session.reload();
    });
  }

  protected async disable(): Promise<void> {
    const code = await this.confirm.askText({
      title: this.locale.text('account.twoStep.disable'),
      message: this.locale.text('account.twoStep.disableHint'),
      label: this.locale.text('signIn.code'),
      action: this.locale.text('actions.confirm'),
      destructive: true,
    });
    if (code)
      await this.task.run(() =>
        this.api.invoke(disableTotp, { body: { code } }).then(() => this.session.reload()),
      );
  }
}
