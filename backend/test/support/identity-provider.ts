import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

// Like Google's, these have characters that the standard escapes in a Basic header.
const CLIENT_ID = '42-kutuk.apps.example.org';
const CLIENT_SECRET = 'SECRET-for_tests';

const LOGIN_PAGE = `<!doctype html><html lang="en"><title>Provider</title><link rel="icon" href="data:,">
  <form method="post"><input name="account" aria-label="Account"><button>Sign in</button></form>`;

/**
 * An OpenID provider that behaves as Google and Entra are reported to: the ID token holds the claims, the body form
 * is offered, and a Basic header is not decoded. A test gives each account the claims of one or the other.
 */
export async function startIdentityProvider({ host = '127.0.0.1', path = '' } = {}) {
  // It prints warnings as it loads, which a test can silence only if that happens here.
  const { default: Provider } = await import('oidc-provider');
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const issuer = `http://${host}:${(server.address() as AddressInfo).port}${path}`;
  const accounts = new Map<string, object>();
  const behaviour = { takesSecretIn: 'body' as 'body' | 'header', claimsInToken: true };

  /** Registers the client, whose address is known only after it has started with `env`. */
  function admit(kutukUrl: string) {
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const redirect_uris = [`${kutukUrl}/api/v1/auth/sso/callback`];
    const provider = new Provider(issuer, {
      clients: [{ client_id: CLIENT_ID, client_secret: CLIENT_SECRET, redirect_uris }],
      claims: { email: ['email', 'email_verified', 'xms_edov'] },
      conformIdTokenClaims: false,
      jwks: { keys: [privateKey.export({ format: 'jwk' })] },
      cookies: { keys: ['a key for tests'] },
      ttl: { Interaction: 60, Session: 60, Grant: 60, AccessToken: 60, IdToken: 60 },
      // The provider's own pages load a font from another site.
      features: { devInteractions: { enabled: false } },
      renderError: (context, details) => void (context.body = JSON.stringify(details)),
      interactions: { url: () => '/login' },
      findAccount: (_context, accountId) => ({
        accountId,
        claims: (use) => ({
          sub: accountId,
          ...((use === 'userinfo' || behaviour.claimsInToken) && accounts.get(accountId)),
        }),
      }),
    });
    const handle = provider.callback();

    async function logIn(request, response) {
      if (request.method === 'GET') return response.setHeader('content-type', 'text/html').end(LOGIN_PAGE);
      const accountId = new URLSearchParams(await text(request)).get('account')!;
      const grant = new provider.Grant({ accountId, clientId: CLIENT_ID });
      grant.addOIDCScope('openid email');
      const result = { login: { accountId }, consent: { grantId: await grant.save() } };
      await provider.interactionFinished(request, response, result);
    }

    server.on('request', (request, response) => {
      if (request.url === '/login') return void logIn(request, response);
      const secretIn = request.headers.authorization ? 'header' : 'body';
      if (request.url === `${path}/token` && secretIn !== behaviour.takesSecretIn)
        return void response
          .writeHead(401, { 'content-type': 'application/json' })
          .end('{"error":"invalid_client"}');
      void handle(
        Object.assign(request, { originalUrl: request.url, url: request.url!.slice(path.length) }),
        response,
      );
    });
  }

  return {
    env: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: CLIENT_ID, OIDC_CLIENT_SECRET: CLIENT_SECRET },
    accounts,
    behaviour,
    admit,
    stop: () => server.close().closeAllConnections(),
  };
}
