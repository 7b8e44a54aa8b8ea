/** Entra's endpoints for every organisation and for personal accounts. The id is the tenant of personal accounts. */
const SHARED_TENANTS = ['common', 'organizations', 'consumers', '9188040d-6c67-4c5b-b112-36a304b66dad'];

/** Whether people outside the operator's own organisation have accounts at this OpenID issuer. */
export function isSharedIssuer(issuer: string): boolean {
  const { hostname, pathname } = new URL(issuer);
  const tenant = pathname.toLowerCase().split('/')[1] ?? '';
  return hostname === 'accounts.google.com' || SHARED_TENANTS.includes(tenant);
}
