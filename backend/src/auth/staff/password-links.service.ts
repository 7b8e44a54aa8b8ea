import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type Context, inTenant } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Installation } from '../../platform/installation.js';
import { ownTenant } from '../../platform/tenancy/tenant.entity.js';
import { LINK_ISSUED, PASSWORD_CHANGED } from '../auth.events.js';
import { invalidLink } from '../auth.messages.js';
import type { UserEntity } from '../entities/user.entity.js';
import { hashPassword } from '../passwords.js';
import { SessionsService } from '../sign-in/sessions.service.js';
import { issueTenantToken, readTenantToken, type TenantToken } from '../tenant-token.js';
import { UsersRepository } from '../users.repository.js';
import { actingAs } from '../users.service.js';
import type { LinkHolderDto, RedeemLinkDto } from './dto/password-link.dto.js';
import { PasswordLinksRepository } from './password-links.repository.js';

export const LINK_HOURS = 72;

function readLink(token: string): TenantToken {
  const parsed = readTenantToken(token);
  if (!parsed) throw invalidLink();
  return parsed;
}

/** One-time links with which an invited or locked-out user chooses a password. */
@Injectable()
export class PasswordLinksService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly installation: Installation,
    private readonly links: PasswordLinksRepository,
    private readonly sessions: SessionsService,
    private readonly users: UsersRepository,
  ) {}

  /** Replaces the user's earlier link. The token is in the URL's fragment, which browsers do not send. */
  async issue(tx: Transaction, userId: string): Promise<{ link: string; expiresAt: Date }> {
    const { token, secretHash } = issueTenantToken(tx.tenantId);
    const expiresAt = new Date(Date.now() + LINK_HOURS * 3_600_000);
    await this.revoke(tx, userId);
    await this.links.insert(tx, { userId, secretHash, expiresAt });
    await this.audit.record(tx, LINK_ISSUED, { subjectId: userId });
    return { link: `${this.installation.publicUrl}/join#token=${token}`, expiresAt };
  }

  /** Ends the link that sets this user's password. */
  revoke(tx: Transaction, userId: string): Promise<void> {
    return this.links.deleteForUser(tx, userId);
  }

  /** Ends the links that this admin made. They could have kept a copy, and would get into the account with it. */
  revokeCreatedBy(tx: Transaction, adminId: string): Promise<void> {
    return this.links.deleteCreatedBy(tx, adminId);
  }

  inspect(ctx: Context, token: string): Promise<LinkHolderDto> {
    const { tenantId, secretHash } = readLink(token);
    return this.database.transaction(inTenant(ctx, tenantId), async (tx) => {
      const { name, email } = await this.holderOf(tx, secretHash);
      return { name, email, tenantName: (await ownTenant(tx)).name };
    });
  }

  /** Sets the password without signing the user in, so that a link cannot bypass two-step sign-in. */
  async redeem(ctx: Context, { token, password }: RedeemLinkDto): Promise<void> {
    const { tenantId, secretHash } = readLink(token);
    const user = await this.database.transaction(inTenant(ctx, tenantId), (tx) =>
      this.holderOf(tx, secretHash),
    );
    const passwordHash = await hashPassword(password);
    await this.database.transaction(actingAs(ctx, user), async (tx) => {
      await this.users.lock(tx, user.id);
      // The link may have been used, replaced or revoked while the password was being hashed.
      if (!(await this.links.delete(tx, secretHash))) throw invalidLink();
      await this.users.update(tx, user.id, { passwordHash, ssoSubject: null });
      await this.sessions.endAll(tx, user.id);
      await this.audit.record(tx, PASSWORD_CHANGED, { subjectId: user.id });
    });
  }

  private async holderOf(tx: Transaction, secretHash: Buffer): Promise<UserEntity> {
    const link = await this.links.findUnexpired(tx, secretHash);
    const user = link && (await this.users.get(tx, link.userId));
    if (!user?.active) throw invalidLink();
    return user;
  }
}
