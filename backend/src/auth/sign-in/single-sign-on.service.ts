import { Injectable } from '@nestjs/common';
import * as oidc from 'openid-client';
import { AuditService } from '../../audit/index.js';
import { type Context, inTenant } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { API_PREFIX } from '../../platform/http/openapi.js';
import { Installation } from '../../platform/installation.js';
import { log } from '../../platform/logging/log.js';
import { SIGN_IN_FAILED } from '../auth.events.js';
import { ssoNoAccount } from '../auth.messages.js';
import type { UserEntity } from '../entities/user.entity.js';
import { UsersRepository } from '../users.repository.js';
import { actingAs, UsersService } from '../users.service.js';
import { discoverProvider } from './discover-provider.js';
import { SignedTokensService } from './signed-tokens.service.js';
import { isSingleTenant, verifiedEmail } from './verified-email.js';

const ATTEMPT_MS = 10 * 60_000;

function isClientRefused(error: unknown): boolean {
  if (error instanceof oidc.WWWAuthenticateChallengeError) return true;
  return (
    error instanceof oidc.ResponseBodyError && ['invalid_client', 'unauthorized_client'].includes(error.error)
  );
}

/** OpenID Connect's code flow with PKCE. It signs in users who were invited; it creates none. */
@Injectable()
export class SingleSignOnService {
  private configuration?: oidc.Configuration;

  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly installation: Installation,
    private readonly tokens: SignedTokensService,
    private readonly users: UsersService,
    private readonly usersRepository: UsersRepository,
  ) {}

  get isOffered(): boolean {
    return this.installation.settings.OIDC_ISSUER !== undefined;
  }

  /** Returns the provider’s URL, and a signed token that the browser must bring back in a cookie. */
  async begin(next: string): Promise<{ url: string; attempt: string }> {
    const checks = {
      state: oidc.randomState(),
      nonce: oidc.randomNonce(),
      verifier: oidc.randomPKCECodeVerifier(),
    };
    const url = oidc.buildAuthorizationUrl(await this.discover(), {
      redirect_uri: this.callbackUrl,
      scope: 'openid email',
      state: checks.state,
      nonce: checks.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(checks.verifier),
      code_challenge_method: 'S256',
    });
    return {
      url: url.href,
      attempt: await this.tokens.sign('sso', { ...checks, next }, new Date(Date.now() + ATTEMPT_MS)),
    };
  }

  /** The page that was asked for when this attempt began. */
  async destinationOf(attempt: string | undefined): Promise<string> {
    return (await this.tokens.verify('sso', attempt))?.next ?? '/';
  }

  async identify(ctx: Context, callbackQuery: string, attempt: string | undefined): Promise<UserEntity> {
    const { subject, email } = await this.redeem(callbackQuery, attempt);
    const user = email ? await this.users.findByEmail(ctx, email) : null;
    // The first sign-in binds the account to the subject, so a reassigned address does not inherit it.
    if (user?.active && (user.ssoSubject ?? subject) === subject) {
      await this.database.transaction(actingAs(ctx, user), (tx) =>
        this.usersRepository.update(tx, user.id, { ssoSubject: subject }),
      );
      return user;
    }
    await this.audit.record(inTenant(ctx, user?.tenantId ?? ctx.tenantId), SIGN_IN_FAILED, {
      subjectId: user?.id,
      facts: { step: 'sso' },
    });
    throw ssoNoAccount();
  }

  private async redeem(
    callbackQuery: string,
    attempt: string | undefined,
  ): Promise<{ subject: string; email?: string }> {
    const checks = await this.tokens.verify('sso', attempt);
    if (!checks) throw new Error('The sign-in was not begun in this browser, or took too long');
    const granted = await this.exchangeCode(new URL(this.callbackUrl + callbackQuery), {
      expectedState: checks.state,
      expectedNonce: checks.nonce,
      pkceCodeVerifier: checks.verifier,
    });
    const configuration = await this.discover();
    const token = granted.claims()!;
    const claims = token.email
      ? token
      : await oidc.fetchUserInfo(configuration, granted.access_token, token.sub);
    const isTrusted =
      this.installation.settings.OIDC_TRUST_EMAIL &&
      isSingleTenant(configuration.serverMetadata().issuer, token.iss);
    const email = verifiedEmail(claims, isTrusted);
    if (!email) log.warn('the provider sent no verified address; see Single sign-on in docs/accounts.md');
    return { subject: `${token.iss} ${token.sub}`, email };
  }

  private async exchangeCode(
    callback: URL,
    checks: oidc.AuthorizationCodeGrantChecks,
  ): ReturnType<typeof oidc.authorizationCodeGrant> {
    try {
      return await oidc.authorizationCodeGrant(await this.discover(), callback, checks);
    } catch (error) {
      if (!isClientRefused(error)) throw error;
      // A provider can offer the body form, and still hold this client to the Basic header that it was registered with.
      const withBasic = await discoverProvider(this.installation.settings, { forceBasic: true });
      return oidc.authorizationCodeGrant(withBasic, callback, checks);
    }
  }

  private get callbackUrl(): string {
    return `${this.installation.publicUrl}/${API_PREFIX}/auth/sso/callback`;
  }

  private async discover(): Promise<oidc.Configuration> {
    return (this.configuration ??= await discoverProvider(this.installation.settings));
  }
}
