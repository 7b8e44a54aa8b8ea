import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { Router } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listApiKeys } from '../../api/fn/api-keys/list-api-keys';
import { issueResetLink } from '../../api/fn/staff/issue-reset-link';
import { listUsers } from '../../api/fn/staff/list-users';
import { updateUser } from '../../api/fn/staff/update-user';
import { IssuedLink } from '../../api/models/issued-link';
import { StaffMember } from '../../api/models/staff-member';
import { Locale } from '../../core/i18n/locale';
import { Session } from '../../core/session/session';
import { Confirm } from '../../shared/confirm';
import { LimitSummary } from '../../shared/limit-summary';
import { openDialog } from '../../shared/open-dialog';
import { PagedList } from '../../shared/paged-list';
import { MomentPipe, OrDashPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { Toast } from '../../shared/toast';
import { DeactivateDialog, Deactivation } from './deactivate-dialog';
import { InviteDialog, STAFF_ROLES, StaffRole } from './invite-dialog';
import { LimitChange, LimitDialog } from './limit-dialog';
import { SecretDialog, ShownSecret } from './secret-dialog';

@Component({
  selector: 'app-users-tab',
  host: { class: 'stack' },
  imports: [
    Column,
    DataTable,
    LimitSummary,
    MatButton,
    MatIcon,
    MatIconButton,
    MatMenuModule,
    MomentPipe,
    OrDashPipe,
    TranslocoPipe,
  ],
  templateUrl: './users-tab.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UsersTab {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly dialog = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);
  private readonly session = inject(Session);
  private readonly toast = inject(Toast);

  protected readonly roles = STAFF_ROLES;
  protected readonly list = new PagedList(
    () => ({}),
    (request) => this.api.invoke(listUsers, request),
  );

  protected async invite(): Promise<void> {
    const issued = await openDialog<IssuedLink>(this.dialog, InviteDialog);
    if (issued) this.show(issued);
  }

  protected async reset({ id, name }: StaffMember, clearTotp: boolean): Promise<void> {
    if (
      clearTotp &&
      !(await this.ask('staff.users.resetTotp', this.locale.text('staff.users.resetTotpHint', { name })))
    )
      return;
    await this.toast.attempt(async () =>
      this.show(await this.api.invoke(issueResetLink, { id, body: { clearTotp } })),
    );
  }

  protected async changeRole(user: StaffMember, role: StaffRole): Promise<void> {
    const title = this.locale.text('staff.users.makeRole', { role: this.locale.text(`roles.${role}`) });
    const message = `${user.name}\n${this.locale.text(`staff.roles.${role}`)}`;
    if (await this.confirm.ask({ title, message, action: title })) await this.update(user, { role });
  }

  protected async changeLimit(holder: StaffMember): Promise<void> {
    const change: LimitChange = {
      holder,
      save: (body) => this.api.invoke(updateUser, { id: holder.id, body }),
    };
    if (await openDialog(this.dialog, LimitDialog, change)) this.list.reload();
  }

  protected async deactivate(user: StaffMember): Promise<void> {
    await this.toast.attempt(async () => {
      const { items: keys } = await this.api.invoke(listApiKeys, { createdBy: user.id, limit: 500 });
      const changed = await openDialog<StaffMember>(this.dialog, DeactivateDialog, {
        user,
        keys,
      } satisfies Deactivation);
      if (changed) await this.showChange(changed);
    });
  }

  protected async update({ id }: StaffMember, body: { role?: StaffRole; active?: boolean }): Promise<void> {
    await this.toast.attempt(async () => this.showChange(await this.api.invoke(updateUser, { id, body })));
  }

  private async showChange({ id, active }: StaffMember): Promise<void> {
    if (id !== this.session.user()?.id) return this.list.reload();
    // The admin has changed their own account, and may no longer use this page.
    await (active
      ? this.session.reload().then(() => this.router.navigateByUrl('/'))
      : this.session.signOut());
  }

  private ask(titleKey: string, message: string): Promise<boolean> {
    return this.confirm.ask({
      title: this.locale.text(titleKey),
      message,
      action: this.locale.text('actions.confirm'),
      destructive: true,
    });
  }

  private show({ user, link, mail }: IssuedLink): void {
    this.list.reload();
    void openDialog(this.dialog, SecretDialog, {
      title: this.locale.text('staff.users.linkFor', { name: user.name }),
      message: `${this.locale.text(`staff.users.mail.${mail}`, { email: user.email })} ${this.locale.text('staff.users.linkHint')}`,
      secret: link,
    } satisfies ShownSecret);
  }
}
