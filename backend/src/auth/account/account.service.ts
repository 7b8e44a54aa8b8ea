import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { Context, UserContext } from '../../platform/access/context.js';
import { ROLE_PERMISSIONS } from '../../platform/access/permissions.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { ownTenant } from '../../platform/tenancy/tenant.entity.js';
import { PASSWORD_CHANGED, PROFILE_UPDATED } from '../auth-events.js';
import { hashPassword, passwordMatches } from '../passwords.js';
import { GuessLimiterService } from '../sign-in/guess-limiter.service.js';
import { SessionsService } from '../sign-in/sessions.service.js';
import { PasswordLinksService } from '../staff/password-links.service.js';
import { UserEntity } from '../user.entity.js';
import { lockUser } from '../users.service.js';
import type { Me, PasswordChange, ProfileEdit } from './account.schemas.js';

/** A person's own account. */
@Injectable()
export class AccountService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly guesses: GuessLimiterService,
    private readonly links: PasswordLinksService,
    private readonly sessions: SessionsService,
  ) {}

  describe(ctx: Context, userId: string): Promise<Me> {
    return this.database.transaction(ctx, async (tx) => {
      const user = await tx.repository(UserEntity).findOneByOrFail({ id: userId });
      const { id, name, email, role, language, totpEnabled } = user;
      const { name: tenantName, aiMode, requiresTotp } = await ownTenant(tx);
      const [hasPassword, recoveryCodesLeft] = [user.passwordHash !== null, user.recoveryCodeHashes.length];
      return {
        user: { id, name, email, role, language, totpEnabled, hasPassword, recoveryCodesLeft },
        tenant: role === 'operator' ? null : { id: tx.tenantId, name: tenantName, aiMode, requiresTotp },
        permissions: [...ROLE_PERMISSIONS[role]],
        mustEnrolTotp: requiresTotp && !totpEnabled,
      };
    });
  }

  updateProfile(ctx: Context, userId: string, edit: ProfileEdit): Promise<Me> {
    return this.database.transaction(ctx, async (tx) => {
      const user = await lockUser(tx, userId);
      const before = { name: user.name, language: user.language };
      const after = { name: edit.name ?? user.name, language: edit.language ?? user.language };
      await tx.repository(UserEntity).update({ id: userId }, after);
      await this.audit.record(tx, PROFILE_UPDATED, { subjectId: userId, details: { before, after } });
      return this.describe(tx, userId);
    });
  }

  /** Ends the user's other sign-ins and any reset link, since someone else may hold one. */
  changePassword(ctx: UserContext, { currentPassword, newPassword }: PasswordChange): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const { id, email, passwordHash } = await lockUser(tx, ctx.userId);
      if (!(await this.guesses.judge(tx, email, () => passwordMatches(passwordHash, currentPassword)))) {
        throw invalidField('currentPassword', {
          tr: 'Geçerli parola yanlış',
          en: 'The current password is wrong',
        });
      }
      await tx.repository(UserEntity).update({ id }, { passwordHash: await hashPassword(newPassword) });
      await this.sessions.endAll(tx, id, ctx.sessionId);
      await this.links.revoke(tx, id);
      await this.audit.record(tx, PASSWORD_CHANGED, { subjectId: id });
    });
  }
}
