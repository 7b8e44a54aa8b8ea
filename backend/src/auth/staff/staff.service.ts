import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import type { Role } from '../../platform/access/permissions.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { mapPage, type Page, type PageQuery } from '../../platform/http/paging.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { TwoStepService } from '../account/two-step.service.js';
import { ApiKeysService } from '../api-keys/api-keys.service.js';
import {
  ACCOUNT_RECOVERED,
  ROLE_CHANGED,
  USER_DEACTIVATED,
  USER_LIMITED,
  USER_REACTIVATED,
} from '../auth.events.js';
import { ADMINS_ARE_UNLIMITED, lastAdmin, userInactive } from '../auth.messages.js';
import type { UserEntity } from '../entities/user.entity.js';
import type { LimitRequestDto } from '../limits/dto/limit.dto.js';
import { limitFacts } from '../limits/limit-facts.js';
import { changedLimit, presentLimit, type StoredLimit } from '../limits/stored-limit.js';
import { SessionsService } from '../sign-in/sessions.service.js';
import { UsersRepository } from '../users.repository.js';
import { STAFF_LOCK, UsersService } from '../users.service.js';
import type { IssuedLinkDto, IssueResetLinkDto } from './dto/password-link.dto.js';
import type { StaffMemberDto } from './dto/staff-member.dto.js';
import type { InviteUserDto, UpdateUserDto } from './dto/write-staff.dto.js';
import { LinkMailerService } from './link-mailer.service.js';
import { LINK_HOURS, PasswordLinksService } from './password-links.service.js';

function present(user: UserEntity): StaffMemberDto {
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
    ...presentLimit(user.accessLimit),
  };
}

type StaffAccess = Pick<UserEntity, 'role' | 'active' | 'accessLimit'>;

/** Becoming an admin ends a limit, and asking for one together with that role is refused. */
function limitFor(role: Role, current: StoredLimit | null, request: LimitRequestDto): StoredLimit | null {
  if (role !== 'admin') return changedLimit(current, request);
  if (changedLimit(null, request)) throw invalidField('role', ADMINS_ARE_UNLIMITED);
  return null;
}

function isActiveAdmin({ role, active }: Pick<StaffAccess, 'role' | 'active'>): boolean {
  return role === 'admin' && active;
}

/** What an admin does to colleagues' accounts. */
@Injectable()
export class StaffService {
  constructor(
    private readonly apiKeys: ApiKeysService,
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly links: PasswordLinksService,
    private readonly mailer: LinkMailerService,
    private readonly sessions: SessionsService,
    private readonly twoStep: TwoStepService,
    private readonly usersRepository: UsersRepository,
    private readonly users: UsersService,
  ) {}

  list(ctx: Context, query: PageQuery): Promise<Page<StaffMemberDto>> {
    return this.database.transaction(ctx, async (tx) =>
      mapPage(await this.usersRepository.page(tx, query), present),
    );
  }

  invite(ctx: Context, invitation: InviteUserDto): Promise<IssuedLinkDto> {
    return this.sendLink(ctx, async (tx) => {
      const accessLimit = limitFor(invitation.role, null, invitation);
      const user = await this.users.create(tx, invitation);
      if (accessLimit) await this.saveAccess(tx, user, { ...user, accessLimit });
      return { ...user, accessLimit };
    });
  }

  reset(ctx: Context, id: string, { clearTotp }: IssueResetLinkDto): Promise<IssuedLinkDto> {
    return this.sendLink(ctx, async (tx) => {
      const user = await this.usersRepository.lock(tx, id);
      if (!user.active) throw userInactive();
      if (!clearTotp || !user.totpEnabled) return user;
      await this.twoStep.clear(tx, id);
      return { ...user, totpEnabled: false };
    });
  }

  /** Clears every way into the account, and returns a link that sets a password. Only a command on the server does this. */
  recover(ctx: Context, id: string): Promise<string> {
    return this.database.transaction(ctx, async (tx) => {
      const user = await this.usersRepository.lock(tx, id);
      await this.usersRepository.update(tx, id, { active: true, passwordHash: null });
      if (user.totpSecret) await this.twoStep.clear(tx, id);
      await this.sessions.endAll(tx, id);
      await this.audit.record(tx, ACCOUNT_RECOVERED, { subjectId: id });
      return (await this.links.issue(tx, id)).link;
    });
  }

  update(ctx: Context, id: string, edit: UpdateUserDto): Promise<StaffMemberDto> {
    return this.database.transaction(ctx, async (tx) => {
      // Two admins who remove each other at once must not both succeed.
      await tx.lock(STAFF_LOCK);
      const user = await this.usersRepository.lock(tx, id);
      const { role = user.role, active = user.active } = edit;
      const stopsBeingAdmin = isActiveAdmin(user) && !isActiveAdmin({ role, active });
      if (stopsBeingAdmin && !(await this.usersRepository.hasOtherAdmin(tx, id))) throw lastAdmin();
      const accessLimit = limitFor(role, user.accessLimit, edit);
      await this.saveAccess(tx, user, { role, active, accessLimit });
      if (!active) {
        await this.sessions.endAll(tx, id);
        await this.links.revoke(tx, id);
      }
      if (stopsBeingAdmin) await this.links.revokeCreatedBy(tx, id);
      if (edit.revokeApiKeys) await this.apiKeys.revokeCreatedBy(tx, id);
      return present({ ...user, role, active, accessLimit });
    });
  }

  /** Makes a change again after a restore. It may leave no admin, since their successor can be missing from the backup. */
  async repeatChange(
    tx: Transaction,
    id: string,
    change: Partial<StaffAccess> & LimitRequestDto,
  ): Promise<void> {
    const user = await this.usersRepository.find(tx, id);
    if (!user) return;
    const access = { ...user, ...change };
    const accessLimit = access.role === 'admin' ? null : changedLimit(user.accessLimit, change);
    await this.saveAccess(tx, user, { ...access, accessLimit });
  }

  private async saveAccess(
    tx: Transaction,
    user: UserEntity,
    { role, active, accessLimit }: StaffAccess,
  ): Promise<void> {
    const { id } = user;
    await this.usersRepository.update(tx, id, { role, active, accessLimit });
    if (role !== user.role)
      await this.audit.record(tx, ROLE_CHANGED, { subjectId: id, facts: { from: user.role, to: role } });
    if (active !== user.active)
      await this.audit.record(tx, active ? USER_REACTIVATED : USER_DEACTIVATED, { subjectId: id });
    if (accessLimit !== user.accessLimit)
      await this.audit.record(tx, USER_LIMITED, { subjectId: id, facts: limitFacts(accessLimit) });
  }

  private async sendLink(
    ctx: Context,
    prepare: (tx: Transaction) => Promise<UserEntity>,
  ): Promise<IssuedLinkDto> {
    const { user, link, expiresAt } = await this.database.transaction(ctx, async (tx) => {
      await this.users.requireStillAdmin(tx);
      const prepared = await prepare(tx);
      return { user: prepared, ...(await this.links.issue(tx, prepared.id)) };
    });
    return { user: present(user), link, expiresAt, mail: await this.mailer.send(user, link, LINK_HOURS) };
  }
}
