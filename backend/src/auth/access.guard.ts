import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Response } from 'express';
import { ACCESS, type Access } from '../platform/access/access.decorators.js';
import {
  type Context,
  INSTALLATION_TENANT,
  requirePermission,
  type UserContext,
} from '../platform/access/context.js';
import { RateLimiterService } from '../platform/cache/rate-limiter.service.js';
import { forbidden } from '../platform/http/problem.js';
import { askedLanguage, contextOf, setContext } from '../platform/http/request-context.js';
import { Installation } from '../platform/installation.js';
import { API_KEY_PREFIX, ApiKeysService } from './api-keys/api-keys.service.js';
import { tenantSuspended, totpEnrolmentRequired, unauthenticated } from './auth.messages.js';
import { OperatorsService } from './setup/operators.service.js';
import { SignedTokensService } from './sign-in/signed-tokens.service.js';
import { UsersRepository } from './users.repository.js';
import { actingAs } from './users.service.js';

/** Guards every route. It reads the account for each request, so that a change of role applies at once. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly apiKeys: ApiKeysService,
    private readonly installation: Installation,
    private readonly limiter: RateLimiterService,
    private readonly reflector: Reflector,
    private readonly tokens: SignedTokensService,
    private readonly users: UsersRepository,
    private readonly operators: OperatorsService,
  ) {}

  async canActivate(execution: ExecutionContext): Promise<boolean> {
    const access = this.reflector.get<Access | undefined>(ACCESS, execution.getHandler());
    if (access === undefined) throw forbidden();
    if (access === 'public') return true;

    const response = execution.switchToHttp().getResponse<Response>();
    const bearer = /^Bearer (\S+)$/i.exec(response.req.get('authorization') ?? '')?.[1];
    const ctx = bearer?.startsWith(API_KEY_PREFIX)
      ? await this.apiKeys.authenticate(contextOf(response), bearer)
      : await this.authenticateUser(response, bearer, access);
    setContext(response, ctx);

    const max = this.installation.settings.RATE_LIMIT_REQUESTS;
    await this.limiter.consume({ key: `requests:${ctx.actor.id}`, max, windowSeconds: 60 });
    if (access !== 'signed-in') requirePermission(ctx, access);
    else if (ctx.actor.kind !== 'user') throw forbidden();
    return true;
  }

  private async authenticateUser(
    response: Response,
    bearer: string | undefined,
    access: Access,
  ): Promise<UserContext> {
    const anonymous: Context = contextOf(response);
    const claims = await this.tokens.verify('access', bearer);
    if (!claims) throw unauthenticated();
    const user = await this.users.findSignedIn(claims.tenantId, claims.sessionId);
    if (!user) throw unauthenticated();
    if (user.isSuspended) throw tenantSuspended();
    if (user.mustEnrol && access !== 'signed-in') throw totpEnrolmentRequired();
    const language = askedLanguage(response.req) ?? user.language;
    // An admin who stands in for the operator does so for this request only, and without their own permissions.
    const standsIn = access === 'installation:manage' && (await this.operators.standsIn(user.role));
    const acting = standsIn
      ? { id: user.id, tenantId: INSTALLATION_TENANT, role: 'operator' as const, accessLimit: null }
      : user;
    return { ...actingAs(anonymous, acting), language, userId: user.id, sessionId: claims.sessionId };
  }
}
