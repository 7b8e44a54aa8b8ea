import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { jest } from '@jest/globals';
import { SMTPServer } from 'smtp-server';
import { startIdentityProvider } from '../support/identity-provider.js';
import {
  Client,
  type KutukProcess,
  OPERATOR_EMAIL,
  PASSWORD,
  startKutuk,
  type TestTenant,
  uniqueEmail,
} from '../support/index.js';

const mails: string[] = [];
const mailServer = new SMTPServer({
  authOptional: true,
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  onRcptTo: ({ address }, _session, done) =>
    done(address.startsWith('refused') ? new Error('No such box') : undefined),
  onData: (stream, _session, done) => void text(stream).then((mail) => (mails.push(mail), done())),
});
// The provider warns that its storage is not for production.
jest.spyOn(console, 'warn').mockImplementation(() => undefined);
const provider = await startIdentityProvider();

let kutuk: KutukProcess;
let tenant: TestTenant;
let setupAnswers: number[];

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${server.address().port}`;
}

/** Follows redirects and submits the provider's form as a browser would, up to the console's first page. */
async function signOn(account: string, claims: object, { dropCookies = false, next = '' } = {}) {
  provider.accounts.set(account, claims);
  const cookies = new Map<string, string>();
  const visit = async (url: URL, body?: URLSearchParams) => {
    const cookie = dropCookies && url.origin === kutuk.url ? '' : [...cookies.values()].join('; ');
    const response = await fetch(url, {
      method: body ? 'POST' : 'GET',
      body,
      redirect: 'manual',
      headers: { cookie },
    });
    for (const header of response.headers.getSetCookie())
      cookies.set(header.split('=')[0]!, header.split(';')[0]!);
    return response;
  };
  let url = new URL(`${kutuk.url}/api/v1/auth/sso${next && `?next=${encodeURIComponent(next)}`}`);
  while (url.origin !== kutuk.url || url.pathname.startsWith('/api/')) {
    let response = await visit(url);
    if (response.status === 200) response = await visit(url, new URLSearchParams({ account }));
    url = new URL(response.headers.get('location')!, url);
  }
  return { page: url.pathname + url.search, cookie: cookies.get('kutuk_refresh') };
}

beforeAll(async () => {
  kutuk = await startKutuk({
    env: {
      OPERATOR_EMAIL: '',
      OPERATOR_PASSWORD: '',
      ...provider.env,
      SMTP_URL: `smtp://${await listen(mailServer.server)}`,
      SMTP_FROM: 'kutuk@example.org',
      TRUSTED_PROXIES: 'loopback',
      RATE_LIMIT_REQUESTS: '40',
    },
  });
  provider.admit(kutuk.url);
  await kutuk.anonymous.get('/auth/methods');
  const token = /#token=(\S+)/.exec(kutuk.printed())![1];
  setupAnswers = [];
  for (const attempt of ['wrong', token, token]) {
    const account = { token: attempt, name: 'İşletmeci', email: OPERATOR_EMAIL, password: PASSWORD };
    setupAnswers.push(
      (await kutuk.anonymous.request('POST', '/setup/master-key', { token: attempt })).status,
    );
    setupAnswers.push((await kutuk.anonymous.request('POST', '/setup', account)).status);
  }
  tenant = await kutuk.createTenant();
});

afterAll(async () => {
  await kutuk.stop();
  provider.stop();
  await new Promise((resolve) => mailServer.close(resolve));
});

it('takes the printed setup link once, and hands out the master key only until then', async () => {
  expect(setupAnswers).toEqual([403, 403, 200, 201, 403, 403]);
  expect(await kutuk.anonymous.get('/auth/methods')).toEqual({ singleSignOn: true, needsSetup: false });
  expect(kutuk.logs()).not.toContain('#token');
});

it('mails an invitation, and still gives the link when the mail is refused', async () => {
  const sent = await tenant.admin.post('/users', {
    name: 'Yeni\r\nBcc: x@example.org',
    email: uniqueEmail(),
    role: 'viewer',
  });
  expect(sent.mail).toBe('sent');
  expect(mails[0]!.replace(/=\r\n/g, '').replaceAll('=3D', '=')).toContain(sent.link);
  expect(mails[0]).not.toMatch(/^Bcc:/m);

  const refused = await tenant.admin.post('/users', {
    name: 'Yeni',
    email: uniqueEmail('refused'),
    role: 'viewer',
  });
  expect(refused).toMatchObject({ mail: 'failed', link: expect.stringContaining('/join#token=') });
});

describe('single sign-on', () => {
  const NO_ACCOUNT = { page: '/sign-in?error=sso_no_account' };

  async function invite() {
    const email = uniqueEmail();
    await tenant.admin.post('/users', { name: 'Tek Oturum', email, role: 'editor' });
    return email;
  }

  it('signs in an invited user as Google names them, and binds the account to that identity', async () => {
    const email = await invite();
    const { page, cookie } = await signOn('first', { email, email_verified: true });
    const { body } = await kutuk.anonymous.request('POST', '/auth/refresh', {}, { cookie: cookie! });
    expect([page, (await new Client(kutuk.url, body.accessToken).get('/me')).user.email]).toEqual([
      '/',
      email,
    ]);

    expect(await signOn('successor', { email, email_verified: true })).toEqual(NO_ACCOUNT);
  });

  it('takes an address from Entra only with xms_edov, and keeps the page that was asked for', async () => {
    const [email, next] = [await invite(), '/citizens?q=a&b=c'];
    expect(await signOn('entra', { email }, { next })).toEqual({
      page: `${NO_ACCOUNT.page}&next=${encodeURIComponent(next)}`,
    });
    expect(await signOn('entra', { email, xms_edov: false })).toEqual(NO_ACCOUNT);
    expect(await signOn('entra', { email, xms_edov: true }, { next })).toEqual({
      page: next,
      cookie: expect.any(String),
    });
    expect(await signOn('entra', { email, xms_edov: true }, { next: '//127.0.0.1:1/' })).toMatchObject({
      page: '/',
    });
  });

  it('refuses a stranger, an unverified address, and a sign-in begun in another browser', async () => {
    const { email } = tenant;
    expect(await signOn('a', { email: uniqueEmail(), email_verified: true })).toEqual(NO_ACCOUNT);
    expect(await signOn('b', { email, email_verified: false })).toEqual(NO_ACCOUNT);
    expect(await signOn('c', { email, email_verified: true }, { dropCookies: true })).toEqual({
      page: '/sign-in?error=sso_failed',
    });
  });

  it('works with a provider that demands the Basic header, and gives the address only on request', async () => {
    Object.assign(provider.behaviour, { takesSecretIn: 'header', claimsInToken: false });
    expect(await signOn('strict', { email: await invite(), email_verified: true })).toEqual({
      page: '/',
      cookie: expect.any(String),
    });
  });
});

it('throttles an address that a trusted proxy names, and no other', async () => {
  const login = (address: string, email: string) =>
    kutuk.anonymous.request(
      'POST',
      '/auth/login',
      { email, password: PASSWORD },
      { 'x-forwarded-for': address },
    );
  await Promise.all(Array.from({ length: 100 }, () => login('192.0.2.1', uniqueEmail())));
  expect([
    (await login('192.0.2.1', tenant.email)).status,
    (await login('192.0.2.2', tenant.email)).status,
  ]).toEqual([429, 200]);
  expect((await tenant.admin.get('/audit?type=auth.signed_in')).items[0].address).toBe('192.0.2.2');
});

it('limits each user’s requests', async () => {
  const { client } = await tenant.addUser('viewer');
  const answers = await Promise.all(Array.from({ length: 42 }, () => client.request('GET', '/me')));
  const refused = answers.filter(({ status }) => status === 429);
  expect(refused.map(({ headers }) => Number(headers.get('retry-after')) > 0)).toEqual([true, true]);
  expect((await tenant.admin.request('GET', '/me')).status).toBe(200);
});
