import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { mapPage, type Page, type PageQuery } from '../../platform/http/paging.js';
import { Problem } from '../../platform/http/problem.js';
import { TwoStepService } from '../account/two-step.service.js';
import { ACCOUNT_RECOVERED, ROLE_CHANGED, USER_DEACTIVATED, USER_REACTIVATED } from '../auth-events.js';
import { SessionsService } from '../sign-in/sessions.service.js';
import { UserEntity } from '../user.entity.js';
import { lockUser, UsersService } from '../users.service.js';
import { LinkMailerService } from './link-mailer.service.js';
import { LINK_HOURS, PasswordLinksService } from './password-links.service.js';
import type { Invitation, IssuedLink, Reset, StaffEdit, StaffMember } from './staff.schemas.js';

function present(user: UserEntity): StaffMember {
  const { id, name, email, role, active, totpEnabled, lastSignInAt } = user;
  return {
    id,
    name,
    email,
    role,
    active,
    totpEnabled,
    lastSignInAt,
    invited: !user.passwordHash && !lastSignInAt,
  };
}

/** An admin who was invited and never came could not let anyone back in, so does not count. */
async function requireAnotherAdmin(tx: Transaction, exceptId: string): Promise<void> {
  const admin = { id: Not(exceptId), role: 'admin', active: true } as const;
  const where = [
    { ...admin, passwordHash: Not(IsNull()) },
    { ...admin, lastSignInAt: Not(IsNull()) },
  ];
  if (await tx.repository(UserEntity).existsBy(where)) return;
  throw new Problem(409, 'last_admin', {
    tr: 'Son yönetici kaldırılamaz. Önce başka birini yönetici yapın.',
    en: 'The last admin cannot be removed. Make someone else an admin first.',
  });
}

/** What an admin does to colleagues' accounts. */
@Injectable()
export class StaffService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly links: PasswordLinksService,
    private readonly mailer: LinkMailerService,
    private readonly sessions: SessionsService,
    private readonly twoStep: TwoStepService,
    private readonly users: UsersService,
  ) {}

  list(ctx: Context, query: PageQuery): Promise<Page<StaffMember>> {
    return this.database.transaction(ctx, async (tx) =>
      mapPage(await newestFirst(tx.repository(UserEntity), query), present),
    );
  }

  invite(ctx: Context, invitation: Invitation): Promise<IssuedLink> {
    return this.sendLink(ctx, (tx) => this.users.create(tx, invitation));
  }

  reset(ctx: Context, id: string, { clearTotp }: Reset): Promise<IssuedLink> {
    return this.sendLink(ctx, async (tx) => {
      const user = await lockUser(tx, id);
      if (!user.active) {
        throw new Problem(409, 'user_inactive', {
          tr: 'Önce kullanıcıyı yeniden etkinleştirin.',
          en: 'Reactivate the user first.',
        });
      }
      if (!clearTotp || !user.totpEnabled) return user;
      await this.twoStep.clear(tx, id);
      return { ...user, totpEnabled: false };
    });
  }

  /** Clears every way into the account, and returns a link that sets a password. Only a command on the server does this. */
  recover(ctx: Context, id: string): Promise<string> {
    return this.database.transaction(ctx, async (tx) => {
      const user = await lockUser(tx, id);
      await tx.repository(UserEntity).update({ id }, { active: true, passwordHash: null });
      if (user.totpSecret) await this.twoStep.clear(tx, id);
      await this.sessions.endAll(tx, id);
      await this.audit.record(tx, ACCOUNT_RECOVERED, { subjectId: id });
      return (await this.links.issue(tx, id)).link;
    });
  }

  update(ctx: Context, id: string, edit: StaffEdit): Promise<StaffMember> {
    return this.database.transaction(ctx, async (tx) => {
      // Two admins who remove each other at once must not both succeed.
      await tx.lock('staff');
      const user = await lockUser(tx, id);
      const { role = user.role, active = user.active } = edit;
      if (user.role === 'admin' && user.active && (role !== 'admin' || !active))
        await requireAnotherAdmin(tx, id);
      await tx.repository(UserEntity).update({ id }, { role, active });
      if (role !== user.role)
        await this.audit.record(tx, ROLE_CHANGED, { subjectId: id, facts: { from: user.role, to: role } });
      if (active !== user.active)
        await this.audit.record(tx, active ? USER_REACTIVATED : USER_DEACTIVATED, { subjectId: id });
      if (!active) {
        await this.sessions.endAll(tx, id);
        await this.links.revoke(tx, id);
      }
      return present({ ...user, role, active });
    });
  }

  private async sendLink(
    ctx: Context,
    prepare: (tx: Transaction) => Promise<UserEntity>,
  ): Promise<IssuedLink> {
    const { user, link, expiresAt } = await this.database.transaction(ctx, async (tx) => {
      const prepared = await prepare(tx);
      return { user: prepared, ...(await this.links.issue(tx, prepared.id)) };
    });
    return { user: present(user), link, expiresAt, mail: await this.mailer.send(user, link, LINK_HOURS) };
  }
}
