import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { MatProgressBar } from '@angular/material/progress-bar';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { inspectLink } from '../../api/fn/staff/inspect-link';
import { redeemLink } from '../../api/fn/staff/redeem-link';
import { DenseField } from '../../shared/dense-field';
import { Failure } from '../../shared/failure';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { SoloPage } from '../../shared/solo-page';
import { Task } from '../../shared/task';

/** The page that an invitation or a password reset link opens. */
@Component({
  selector: 'app-join-page',
  imports: [
    DenseField,
    Failure,
    MatButton,
    MatInputModule,
    MatProgressBar,
    Notice,
    ReactiveFormsModule,
    RouterLink,
    SoloPage,
    TranslocoPipe,
  ],
  template: `
    <app-solo-page [heading]="'join.title' | transloco">
      @if (isDone()) {
        <app-notice tone="success">{{ 'join.done' | transloco }}</app-notice>
        <a matButton="filled" routerLink="/sign-in">{{ 'signIn.submit' | transloco }}</a>
      } @else if (invitee.value(); as invitee) {
        <form class="stack" [formGroup]="form" (ngSubmit)="submit()">
          <p>{{ 'join.greeting' | transloco: { name: invitee.name, tenant: invitee.tenantName } }}</p>
          <mat-form-field>
            <mat-label>{{ 'common.email' | transloco }}</mat-label>
            <input matInput readonly autocomplete="username" [value]="invitee.email" />
          </mat-form-field>
          <mat-form-field>
            <mat-label>{{ 'account.password.new' | transloco }}</mat-label>
            <input matInput type="password" formControlName="password" autocomplete="new-password" />
            <mat-hint>{{ 'common.tooShort' | transloco: { count: 8 } }}</mat-hint>
            <mat-error>{{ 'common.tooShort' | transloco: { count: 8 } }}</mat-error>
          </mat-form-field>
          <app-failure [error]="task.error()" />
          <button matButton="filled">{{ 'join.submit' | transloco }}</button>
        </form>
      } @else if (invitee.error()) {
        <app-failure [error]="invitee.error()" />
        <a matButton routerLink="/sign-in">{{ 'signIn.submit' | transloco }}</a>
      } @else {
        <mat-progress-bar mode="indeterminate" [attr.aria-label]="'common.loading' | transloco" />
      }
    </app-solo-page>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class JoinPage {
  private readonly api = inject(Api);
  private readonly token = new URLSearchParams(location.hash.slice(1)).get('token') ?? '';

  protected readonly invitee = loaded(
    () => ({ token: this.token }),
    (body) => this.api.invoke(inspectLink, { body }),
  );
  protected readonly form = inject(NonNullableFormBuilder).group({
    password: ['', [Validators.required, Validators.minLength(8)]],
  });
  protected readonly task = new Task();
  protected readonly isDone = signal(false);

  protected async submit(): Promise<void> {
    if (this.form.invalid) return;
    const body = { token: this.token, ...this.form.getRawValue() };
    if (await this.task.run(() => this.api.invoke(redeemLink, { body }))) this.isDone.set(true);
  }
}
