import { Injectable } from '@nestjs/common';
import { jwtVerify, SignJWT } from 'jose';
import { Installation } from '../../platform/installation.js';

interface ClaimsByPurpose {
  access: { tenantId: string; sessionId: string };
  refresh: { tenantId: string; sessionId: string; generation: number };
  sso: { state: string; nonce: string; verifier: string };
}
type Purpose = keyof ClaimsByPurpose;

/** JSON Web Tokens, with a key for each purpose so that none can stand in for another. */
@Injectable()
export class SignedTokens {
  constructor(private readonly installation: Installation) {}

  sign<P extends Purpose>(purpose: P, claims: ClaimsByPurpose[P], expiresAt: Date): Promise<string> {
    return new SignJWT(claims)
      .setProtectedHeader({ alg: 'HS256' })
      .setExpirationTime(expiresAt)
      .sign(this.key(purpose));
  }

  /** Undefined for a token that is forged, damaged or expired. */
  async verify<P extends Purpose>(
    purpose: P,
    token: string | undefined,
  ): Promise<ClaimsByPurpose[P] | undefined> {
    try {
      return (await jwtVerify<ClaimsByPurpose[P]>(token ?? '', this.key(purpose), { algorithms: ['HS256'] }))
        .payload;
    } catch {
      return undefined;
    }
  }

  private key(purpose: Purpose): Buffer {
    return this.installation.masterKey.derive(`token:${purpose}`);
  }
}
