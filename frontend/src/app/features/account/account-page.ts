import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { updateProfile } from '../../api/fn/account/update-profile';
import { Locale } from '../../core/i18n/locale';
import { Session } from '../../core/session/session';
import { Confirm } from '../../shared/confirm';
import { Notice } from '../../shared/notice';
import { openDialog } from '../../shared/open-dialog';
import { PageHeader } from '../../shared/page-header';
import { Toast } from '../../shared/toast';
import { PasswordDialog } from './password-dialog';
import { SignInsCard } from './sign-ins-card';
import { TwoStepCard } from './two-step-card';

@Component({
  selector: 'app-account-page',
  host: { class: 'stack' },
  imports: [MatButton, Notice, PageHeader, SignInsCard, TranslocoPipe, TwoStepCard],
  template: `
    <app-page-header [heading]="'nav.account' | transloco" />
    @if (session.me(); as me) {
      @if (me.mustEnrolTotp) {
        <app-notice tone="warning">{{ 'account.twoStep.required' | transloco }}</app-notice>
      }
      <div class="columns">
        <section class="card stack">
          <h2>{{ 'account.profile' | transloco }}</h2>
          <dl class="facts">
            <dt>{{ 'fields.fullName' | transloco }}</dt>
            <dd>{{ me.user.name }}</dd>
            <dt>{{ 'common.email' | transloco }}</dt>
            <dd>{{ me.user.email }}</dd>
            <dt>{{ 'staff.role' | transloco }}</dt>
            <dd>{{ 'roles.' + me.user.role | transloco }}</dd>
          </dl>
          <div class="row">
            <button matButton="outlined" (click)="rename(me.user.name)">
              {{ 'account.rename' | transloco }}
            </button>
            @if (me.user.hasPassword) {
              <button matButton="outlined" (click)="changePassword(signIns)">
                {{ 'account.password.change' | transloco }}
              </button>
            }
          </div>
        </section>
        <app-two-step-card [me]="me" />
      </div>
      <app-sign-ins-card #signIns />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AccountPage {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly dialog = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);
  protected readonly session = inject(Session);

  protected async rename(value: string): Promise<void> {
    const name = await this.confirm.askText({
      title: this.locale.text('account.rename'),
      label: this.locale.text('fields.fullName'),
      action: this.locale.text('actions.save'),
      value,
    });
    if (name)
      await this.toast.attempt(() =>
        this.api.invoke(updateProfile, { body: { name } }).then(() => this.session.reload()),
      );
  }

  protected async changePassword(signIns: SignInsCard): Promise<void> {
    if (!(await openDialog(this.dialog, PasswordDialog))) return;
    this.toast.show(this.locale.text('account.password.changed'));
    signIns.list.reload();
  }
}
