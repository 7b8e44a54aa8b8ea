import { Injectable } from '@nestjs/common';
import { type JWTPayload, jwtVerify, SignJWT } from 'jose';
import { LRUCache } from 'lru-cache';
import { Installation } from '../../platform/installation.js';

interface ClaimsByPurpose {
  access: { tenantId: string; sessionId: string };
  refresh: { tenantId: string; sessionId: string; generation: number };
  sso: { state: string; nonce: string; verifier: string; next?: string };
}
type Purpose = keyof ClaimsByPurpose;

/** JSON Web Tokens, with a key for each purpose so that a token is valid for its own purpose only. */
@Injectable()
export class SignedTokensService {
  /** Verified tokens are cached, because one token comes with many requests and its signature is slow to check. */
  private readonly verified = new LRUCache<string, JWTPayload>({ max: 10_000 });

  constructor(private readonly installation: Installation) {}

  sign<P extends Purpose>(purpose: P, claims: ClaimsByPurpose[P], expiresAt: Date): Promise<string> {
    return new SignJWT(claims)
      .setProtectedHeader({ alg: 'HS256' })
      .setExpirationTime(expiresAt)
      .sign(this.key(purpose));
  }

  /** Returns undefined for a token that is forged, damaged or expired. */
  async verify<P extends Purpose>(
    purpose: P,
    token: string | undefined,
  ): Promise<ClaimsByPurpose[P] | undefined> {
    const cacheKey = `${purpose}:${token}`;
    let claims = this.verified.get(cacheKey);
    if (!claims) {
      const checked = await jwtVerify(token ?? '', this.key(purpose), { algorithms: ['HS256'] }).catch(
        () => undefined,
      );
      if (!checked) return undefined;
      this.verified.set(cacheKey, (claims = checked.payload));
    }
    return claims.exp! * 1000 > Date.now() ? (claims as ClaimsByPurpose[P]) : undefined;
  }

  private key(purpose: Purpose): Buffer {
    return this.installation.masterKey.derive(`token:${purpose}`);
  }
}
