import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { Context, UserContext } from '../../platform/access/context.js';
import { ROLE_PERMISSIONS } from '../../platform/access/permissions.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { ownTenant } from '../../platform/tenancy/tenant.entity.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { PASSWORD_CHANGED, PROFILE_UPDATED } from '../auth.events.js';
import { WRONG_CURRENT_PASSWORD } from '../auth.messages.js';
import { presentLimit } from '../limits/stored-limit.js';
import { hashPassword, passwordMatches } from '../passwords.js';
import { OperatorsService } from '../setup/operators.service.js';
import { GuessLimiterService } from '../sign-in/guess-limiter.service.js';
import { SessionsService } from '../sign-in/sessions.service.js';
import { PasswordLinksService } from '../staff/password-links.service.js';
import { UsersRepository } from '../users.repository.js';
import type { MeDto } from './dto/me.dto.js';
import type { ChangePasswordDto, UpdateProfileDto } from './dto/write-account.dto.js';

/** A person's own account. */
@Injectable()
export class AccountService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly guesses: GuessLimiterService,
    private readonly links: PasswordLinksService,
    private readonly operators: OperatorsService,
    private readonly sessions: SessionsService,
    private readonly users: UsersRepository,
  ) {}

  async describe(ctx: Context, userId: string): Promise<MeDto> {
    const me: MeDto = await this.database.transaction(ctx, async (tx) => {
      const user = await this.users.get(tx, userId);
      const { id, name, email, role, language, totpEnabled } = user;
      const { name: tenantName, aiMode, requiresTotp } = await ownTenant(tx);
      const [hasPassword, recoveryCodesLeft] = [user.passwordHash !== null, user.recoveryCodeHashes.length];
      const listLayout = user.listLayout ?? undefined;
      return {
        user: {
          id,
          name,
          email,
          role,
          language,
          totpEnabled,
          hasPassword,
          recoveryCodesLeft,
          listLayout,
          ...presentLimit(user.accessLimit),
        },
        tenant: role === 'operator' ? null : { id: tx.tenantId, name: tenantName, aiMode, requiresTotp },
        permissions: [...ROLE_PERMISSIONS[role]],
        mustEnrolTotp: requiresTotp && !totpEnabled,
      };
    });
    if (await this.operators.standsIn(me.user.role)) me.permissions.push(...ROLE_PERMISSIONS.operator);
    return me;
  }

  async updateProfile(ctx: Context, userId: string, edit: UpdateProfileDto): Promise<MeDto> {
    await this.database.transaction(ctx, async (tx) => {
      const user = await this.users.lock(tx, userId);
      const before = { name: user.name, language: user.language };
      const after = { name: edit.name ?? user.name, language: edit.language ?? user.language };
      await this.users.update(tx, userId, { ...after, listLayout: edit.listLayout ?? user.listLayout });
      // The layout is saved at each click on a column's heading, which would only clutter the audit trail.
      if (!edit.listLayout || edit.name || edit.language) {
        await this.audit.record(tx, PROFILE_UPDATED, { subjectId: userId, details: { before, after } });
      }
    });
    return this.describe(ctx, userId);
  }

  /** Ends the user's other sign-ins and any reset link, since someone else may hold one. */
  changePassword(ctx: UserContext, { currentPassword, newPassword }: ChangePasswordDto): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const { id, email, passwordHash } = await this.users.lock(tx, ctx.userId);
      if (!(await this.guesses.attempt(tx, email, () => passwordMatches(passwordHash, currentPassword)))) {
        throw invalidField('currentPassword', WRONG_CURRENT_PASSWORD);
      }
      await this.users.update(tx, id, { passwordHash: await hashPassword(newPassword) });
      await this.sessions.endAll(tx, id, ctx.sessionId);
      await this.links.revoke(tx, id);
      await this.audit.record(tx, PASSWORD_CHANGED, { subjectId: id });
    });
  }
}
