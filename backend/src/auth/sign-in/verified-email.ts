import { isSharedIssuer } from '../../platform/config/shared-issuer.js';
import { normaliseEmail } from '../normalise-email.js';

/** Entra has been reported to send its claim as text. */
const YES: readonly unknown[] = [true, 'true', 1, '1'];

/**
 * The address that the provider vouches for, by the standard `email_verified` or by Entra's `xms_edov`.
 * A trusted issuer needs neither, but a claim that denies it always counts.
 */
export function verifiedEmail(claims: Record<string, unknown>, isTrusted: boolean): string | undefined {
  const answers = [claims.email_verified, claims.xms_edov].filter((answer) => answer !== undefined);
  const isVerified = answers.length > 0 ? answers.every((answer) => YES.includes(answer)) : isTrusted;
  return isVerified && typeof claims.email === 'string' ? normaliseEmail(claims.email) : undefined;
}

/** A multi-tenant provider publishes a template as its issuer, and each token then names another. */
export function isSingleTenant(publishedIssuer: string, tokenIssuer: string): boolean {
  return publishedIssuer === tokenIssuer && !isSharedIssuer(tokenIssuer);
}
