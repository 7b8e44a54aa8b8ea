import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type Context, inTenant } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Problem } from '../../platform/http/problem.js';
import { Installation } from '../../platform/installation.js';
import { ownTenant } from '../../platform/tenancy/tenant.entity.js';
import { LINK_ISSUED, PASSWORD_CHANGED } from '../auth-events.js';
import { hashPassword } from '../passwords.js';
import { SessionsService } from '../sign-in/sessions.service.js';
import { issueTenantToken, readTenantToken, type TenantToken } from '../tenant-token.js';
import { UserEntity } from '../user.entity.js';
import { actingAs, lockUser } from '../users.service.js';
import type { LinkHolder, Redemption } from './staff.schemas.js';

export const LINK_HOURS = 72;

function invalidLink(): Problem {
  return new Problem(410, 'invalid_link', {
    tr: 'Bu bağlantı kullanılmış veya süresi dolmuş. Yöneticinizden yenisini isteyin.',
    en: 'This link has been used or has expired. Ask your admin for a new one.',
  });
}

function readLink(token: string): TenantToken {
  const parsed = readTenantToken(token);
  if (!parsed) throw invalidLink();
  return parsed;
}

async function holderOf(tx: Transaction, secretHash: Buffer): Promise<UserEntity> {
  const [link] = await tx.query<{ id: string }>(
    'SELECT user_id AS id FROM account_links WHERE secret_hash = $1 AND expires_at > now()',
    [secretHash],
  );
  const user = link && (await tx.repository(UserEntity).findOneBy({ id: link.id, active: true }));
  if (!user) throw invalidLink();
  return user;
}

/** One-time links with which an invited or locked-out user chooses a password. */
@Injectable()
export class PasswordLinksService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly installation: Installation,
    private readonly sessions: SessionsService,
  ) {}

  /** Replaces the user's earlier link. The token stands after `#`, which browsers send to no server. */
  async issue(tx: Transaction, userId: string): Promise<{ link: string; expiresAt: Date }> {
    const { token, secretHash } = issueTenantToken(tx.tenantId);
    const expiresAt = new Date(Date.now() + LINK_HOURS * 3_600_000);
    await this.revoke(tx, userId);
    await tx.query(
      'INSERT INTO account_links (id, user_id, secret_hash, expires_at) VALUES ($1, $2, $3, $4)',
      [newId(), userId, secretHash, expiresAt],
    );
    await this.audit.record(tx, LINK_ISSUED, { subjectId: userId });
    return { link: `${this.installation.publicUrl}/join#token=${token}`, expiresAt };
  }

  async revoke(tx: Transaction, userId: string): Promise<void> {
    await tx.query('DELETE FROM account_links WHERE user_id = $1', [userId]);
  }

  inspect(ctx: Context, token: string): Promise<LinkHolder> {
    const { tenantId, secretHash } = readLink(token);
    return this.database.transaction(inTenant(ctx, tenantId), async (tx) => {
      const { name, email } = await holderOf(tx, secretHash);
      return { name, email, tenantName: (await ownTenant(tx)).name };
    });
  }

  /** Signs nobody in, so a link is no way round two-step sign-in. */
  async redeem(ctx: Context, { token, password }: Redemption): Promise<void> {
    const { tenantId, secretHash } = readLink(token);
    const user = await this.database.transaction(inTenant(ctx, tenantId), (tx) => holderOf(tx, secretHash));
    const passwordHash = await hashPassword(password);
    await this.database.transaction(actingAs(ctx, user), async (tx) => {
      await lockUser(tx, user.id);
      // By its own hash: the link may have been used or replaced while the password was hashed.
      const spent = await tx.execute('DELETE FROM account_links WHERE secret_hash = $1', [secretHash]);
      if (spent === 0) throw invalidLink();
      await tx.repository(UserEntity).update({ id: user.id }, { passwordHash, ssoSubject: null });
      await this.sessions.endAll(tx, user.id);
      await this.audit.record(tx, PASSWORD_CHANGED, { subjectId: user.id });
    });
  }
}
