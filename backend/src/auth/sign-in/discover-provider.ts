import * as oidc from 'openid-client';
import type { Settings } from '../../platform/config/settings.js';
import { notFound } from '../../platform/http/problem.js';

const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]'];

/**
 * Fetches the configuration of the provider for single sign-on. The client's secret goes in the request's body
 * where the provider offers that, because some do not decode the Basic header as the standard says.
 */
export async function discoverProvider(
  settings: Settings,
  { forceBasic = false } = {},
): Promise<oidc.Configuration> {
  const { OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET } = settings;
  if (!OIDC_ISSUER || !OIDC_CLIENT_ID) throw notFound();
  const issuer = new URL(OIDC_ISSUER);
  const execute = LOOPBACK_HOSTS.includes(issuer.hostname) ? [oidc.allowInsecureRequests] : [];
  const authentication: oidc.ClientAuth = (provider, ...request) => {
    const inBody =
      !forceBasic && provider.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    (inBody ? oidc.ClientSecretPost : oidc.ClientSecretBasic)(OIDC_CLIENT_SECRET)(provider, ...request);
  };
  return oidc.discovery(issuer, OIDC_CLIENT_ID, undefined, authentication, { execute, timeout: 10 });
}
