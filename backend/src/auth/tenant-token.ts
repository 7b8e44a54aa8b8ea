import { hashSecret, randomSecret } from '../platform/crypto/tokens.js';
import { isId } from '../platform/ids.js';

export interface TenantToken {
  readonly tenantId: string;
  readonly secretHash: Buffer;
}

/** A random token that names its tenant, so that it can be looked up under row-level security. */
export function issueTenantToken(tenantId: string): TenantToken & { token: string } {
  const secret = randomSecret();
  return { token: `${tenantId}.${secret}`, tenantId, secretHash: hashSecret(secret) };
}

export function readTenantToken(token: string): TenantToken | undefined {
  const [tenantId = '', secret] = token.split('.');
  return secret && isId(tenantId) ? { tenantId, secretHash: hashSecret(secret) } : undefined;
}
