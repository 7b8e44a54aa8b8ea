import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type Context, inTenant, type UserContext } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { mapPage, type Page, type PageQuery } from '../../platform/http/paging.js';
import { notFound } from '../../platform/http/problem.js';
import { ownTenant } from '../../platform/tenancy/tenant.entity.js';
import { SIGNED_IN, SIGNED_OUT, TOKEN_REUSED } from '../auth.events.js';
import { tenantSuspended, unauthenticated } from '../auth.messages.js';
import type { UserEntity } from '../entities/user.entity.js';
import { UsersRepository } from '../users.repository.js';
import { actingAs } from '../users.service.js';
import type { SignInSessionDto } from './dto/session.dto.js';
import type { SessionEntity } from './entities/session.entity.js';
import { SessionsRepository } from './sessions.repository.js';
import { SignedTokensService } from './signed-tokens.service.js';

export const ACCESS_TOKEN_SECONDS = 15 * 60;
const SESSION_MS = 7 * 24 * 3_600_000;
/** Tabs share one cookie, so two may present the same token at nearly the same time. */
const ROTATION_GRACE_MS = 10_000;

export interface SessionTokens {
  accessToken: string;
  refreshToken: string;
  expiresAt: Date;
}

@Injectable()
export class SessionsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly sessions: SessionsRepository,
    private readonly tokens: SignedTokensService,
    private readonly users: UsersRepository,
  ) {}

  /** Signs in a user who has proved who they are. */
  start(
    ctx: Context,
    user: UserEntity,
    method: string,
    userAgent: string | undefined,
  ): Promise<SessionTokens> {
    return this.database.transaction(actingAs(ctx, user), async (tx) => {
      if ((await ownTenant(tx)).status !== 'active') throw tenantSuspended();
      const now = new Date();
      const session = {
        id: newId(),
        tenantId: tx.tenantId,
        generation: 0,
        expiresAt: new Date(+now + SESSION_MS),
      };
      // A change of password or a deactivation ends every sign-in, also one that was just being checked.
      if (!(await this.users.recordSignIn(tx, user, now))) throw unauthenticated();
      await this.sessions.deleteExpired(tx, user.id);
      await this.sessions.insert(tx, {
        ...session,
        userId: user.id,
        address: ctx.address,
        userAgent: userAgent?.slice(0, 300) ?? null,
      });
      await this.audit.record(tx, SIGNED_IN, { facts: { method } });
      return this.tokensFor(session);
    });
  }

  /** Rotates the refresh token. A token that was used before may have been stolen, so presenting it ends the sign-in. */
  async refresh(ctx: Context, refreshToken: string | undefined): Promise<SessionTokens> {
    const claims = await this.tokens.verify('refresh', refreshToken);
    if (!claims) throw unauthenticated();
    const session = await this.database.transaction(inTenant(ctx, claims.tenantId), async (tx) => {
      const stored = await this.sessions.lock(tx, claims.sessionId);
      if (!stored) return undefined;
      const behind = stored.generation - claims.generation;
      if (behind === 1 && Date.now() - +stored.refreshedAt < ROTATION_GRACE_MS) return stored;
      if (behind !== 0) {
        await this.sessions.delete(tx, stored.userId, stored.id);
        await this.audit.record(tx, TOKEN_REUSED, { subjectId: stored.userId });
        return undefined;
      }
      const rotated = { generation: stored.generation + 1, refreshedAt: new Date(), address: ctx.address };
      await this.sessions.update(tx, stored.id, rotated);
      return { ...stored, ...rotated };
    });
    if (!session) throw unauthenticated();
    return this.tokensFor(session);
  }

  async endByToken(ctx: Context, refreshToken: string | undefined): Promise<void> {
    const claims = await this.tokens.verify('refresh', refreshToken);
    if (!claims) return;
    const user = await this.database.transaction(inTenant(ctx, claims.tenantId), async (tx) => {
      const session = await this.sessions.find(tx, claims.sessionId);
      return session && this.users.get(tx, session.userId);
    });
    if (user) await this.end(actingAs(ctx, user), user.id, claims.sessionId);
  }

  end(ctx: Context, userId: string, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      if (!(await this.sessions.delete(tx, userId, id))) throw notFound();
      await this.audit.record(tx, SIGNED_OUT);
    });
  }

  endAll(tx: Transaction, userId: string, exceptId?: string): Promise<void> {
    return this.sessions.deleteOfUser(tx, userId, exceptId);
  }

  list(ctx: UserContext, query: PageQuery): Promise<Page<SignInSessionDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.sessions.pageOfUser(tx, ctx.userId, query);
      return mapPage(page, ({ id, address, userAgent, createdAt, refreshedAt }) => ({
        id,
        address,
        userAgent,
        createdAt,
        refreshedAt,
        current: id === ctx.sessionId,
      }));
    });
  }

  private async tokensFor(
    session: Pick<SessionEntity, 'id' | 'tenantId' | 'generation' | 'expiresAt'>,
  ): Promise<SessionTokens> {
    const { id: sessionId, tenantId, generation, expiresAt } = session;
    const soon = new Date(Date.now() + ACCESS_TOKEN_SECONDS * 1000);
    return {
      accessToken: await this.tokens.sign('access', { tenantId, sessionId }, soon),
      refreshToken: await this.tokens.sign('refresh', { tenantId, sessionId, generation }, expiresAt),
      expiresAt,
    };
  }
}
