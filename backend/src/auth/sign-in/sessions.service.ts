import { Injectable } from '@nestjs/common';
import { IsNull, LessThan, MoreThan, Not } from 'typeorm';
import { z } from 'zod';
import { AuditService } from '../../audit/index.js';
import { type Context, inTenant, type UserContext } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { mapPage, type Page, type PageQuery } from '../../platform/http/paging.js';
import { notFound } from '../../platform/http/problem.js';
import { ownTenant } from '../../platform/tenancy/tenant.entity.js';
import { SIGNED_IN, SIGNED_OUT, TOKEN_REUSED } from '../auth-events.js';
import { tenantSuspended, unauthenticated } from '../auth-problems.js';
import { UserEntity } from '../user.entity.js';
import { actingAs } from '../users.service.js';
import { SessionEntity } from './session.entity.js';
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

export const sessionSchema = z
  .object({
    id: z.string(),
    address: z.string().nullable(),
    userAgent: z.string().nullable(),
    current: z.boolean(),
    createdAt: z.date(),
    refreshedAt: z.date(),
  })
  .meta({ id: 'SignInSession' });
export type Session = z.output<typeof sessionSchema>;

@Injectable()
export class SessionsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly tokens: SignedTokensService,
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
      const unchanged = { id: user.id, active: true, passwordHash: user.passwordHash ?? IsNull() };
      const { affected } = await tx.repository(UserEntity).update(unchanged, { lastSignInAt: now });
      if (!affected) throw unauthenticated();
      await tx.repository(SessionEntity).delete({ userId: user.id, expiresAt: LessThan(now) });
      await tx.repository(SessionEntity).insert({
        ...session,
        userId: user.id,
        address: ctx.address,
        userAgent: userAgent?.slice(0, 300) ?? null,
      });
      await this.audit.record(tx, SIGNED_IN, { facts: { method } });
      return this.tokensFor(session);
    });
  }

  /** Rotates the refresh token. A used one may have been stolen, so it ends the sign-in. */
  async refresh(ctx: Context, refreshToken: string | undefined): Promise<SessionTokens> {
    const claims = await this.tokens.verify('refresh', refreshToken);
    if (!claims) throw unauthenticated();
    const session = await this.database.transaction(inTenant(ctx, claims.tenantId), async (tx) => {
      const sessions = tx.repository(SessionEntity);
      const stored = await sessions.findOne({
        where: { id: claims.sessionId },
        lock: { mode: 'pessimistic_write' },
      });
      if (!stored) return undefined;
      const behind = stored.generation - claims.generation;
      if (behind === 1 && Date.now() - +stored.refreshedAt < ROTATION_GRACE_MS) return stored;
      if (behind !== 0) {
        await sessions.delete({ id: stored.id });
        await this.audit.record(tx, TOKEN_REUSED, { subjectId: stored.userId });
        return undefined;
      }
      const rotated = { generation: stored.generation + 1, refreshedAt: new Date(), address: ctx.address };
      await sessions.update({ id: stored.id }, rotated);
      return { ...stored, ...rotated };
    });
    if (!session) throw unauthenticated();
    return this.tokensFor(session);
  }

  async endByToken(ctx: Context, refreshToken: string | undefined): Promise<void> {
    const claims = await this.tokens.verify('refresh', refreshToken);
    if (!claims) return;
    const user = await this.database.transaction(inTenant(ctx, claims.tenantId), async (tx) => {
      const session = await tx.repository(SessionEntity).findOneBy({ id: claims.sessionId });
      return session && tx.repository(UserEntity).findOneBy({ id: session.userId });
    });
    if (user) await this.end(actingAs(ctx, user), user.id, claims.sessionId);
  }

  end(ctx: Context, userId: string, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const { affected } = await tx.repository(SessionEntity).delete({ id, userId });
      if (!affected) throw notFound();
      await this.audit.record(tx, SIGNED_OUT);
    });
  }

  async endAll(tx: Transaction, userId: string, exceptId?: string): Promise<void> {
    await tx.repository(SessionEntity).delete(exceptId ? { userId, id: Not(exceptId) } : { userId });
  }

  list(ctx: UserContext, query: PageQuery): Promise<Page<Session>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await newestFirst(tx.repository(SessionEntity), query, {
        userId: ctx.userId,
        expiresAt: MoreThan(new Date()),
      });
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
