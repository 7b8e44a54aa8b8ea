import { TOTP } from 'otpauth';
import { holdLock } from '../operations/support.js';
import {
  type Answer,
  Client,
  PASSWORD,
  sharedKutuk,
  type TestTenant,
  uniqueEmail,
} from '../support/index.js';

const kutuk = sharedKutuk();
const { anonymous } = kutuk;
let tenant: TestTenant;

beforeEach(async () => {
  tenant = await kutuk.createTenant();
});

const login = (extra = {}, headers = {}) =>
  anonymous.request('POST', '/auth/login', { email: tenant.email, password: PASSWORD, ...extra }, headers);
const cookieOf = (answer: Answer) => answer.headers.get('set-cookie')!.split(';')[0]!;
const refresh = (cookie: string) => anonymous.request('POST', '/auth/refresh', {}, { cookie });
const clientOf = (answer: Answer) => new Client(kutuk.url, answer.body.accessToken);

describe('a password', () => {
  it('is stored as argon2id, and gives a cookie that no script can read', async () => {
    const answer = await login({ email: ` ${tenant.email.toUpperCase()}` });
    expect(answer.headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Strict/);
    const [user] = await kutuk.sql('SELECT password_hash FROM users WHERE email = $1', [tenant.email]);
    expect(user.password_hash).toMatch(/^\$argon2id\$/);
  });

  it('is throttled alike for an account that exists and one that does not', async () => {
    const outcomes = async (email: string) => {
      const answers = await Promise.all(
        Array.from({ length: 12 }, () => login({ email, password: 'wrong' })),
      );
      return answers
        .map(({ status, body }) => `${status} ${status === 401 ? body.detail : body.code}`)
        .sort();
    };
    const known = await outcomes(tenant.email);
    expect(known).toEqual(await outcomes(uniqueEmail()));
    expect(known.filter((outcome) => outcome.startsWith('429'))).toHaveLength(2);

    const right = await login();
    expect([right.status, Number(right.headers.get('retry-after')) > 0]).toEqual([429, true]);
    expect((await tenant.admin.get('/audit?type=auth.sign_in_failed')).total).toBe(10);
  });

  it('counts no success as a failure', async () => {
    const answers = await Promise.all(Array.from({ length: 12 }, () => login()));
    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]));
  });

  it('signs nobody in who was being checked while it changed', async () => {
    const change = `UPDATE users SET password_hash = 'another' WHERE tenant_id = '${tenant.id}'`;
    const changing = await holdLock(kutuk.databaseUrl, change);
    const attempt = login();
    await changing.reached();
    await changing.commit();
    expect((await attempt).status).toBe(401);
  });

  it('voids a reset link when it is changed', async () => {
    const { id, client } = await tenant.addUser('viewer');
    const { link } = await tenant.admin.post(`/users/${id}/reset-link`);
    await client.post('/me/password', { currentPassword: PASSWORD, newPassword: 'another password' });
    const redemption = { token: link.split('=')[1], password: PASSWORD };
    expect(await anonymous.refusal('POST', '/auth/links/redeem', redemption)).toBe('410 invalid_link');
  });

  it('ends the other sign-ins when it is changed', async () => {
    const other = clientOf(await login());
    const change = { currentPassword: PASSWORD, newPassword: 'another password' };
    expect(await tenant.admin.refusal('POST', '/me/password', { ...change, currentPassword: 'x' })).toBe(
      '400 invalid_request',
    );
    await tenant.admin.post('/me/password', change);
    expect(await other.refusal('GET', '/me')).toBe('401 unauthenticated');
    expect((await tenant.admin.get('/me')).user.email).toBe(tenant.email);
    expect([(await login()).status, (await login({ password: change.newPassword })).status]).toEqual([
      401, 200,
    ]);
  });
});

describe('a refresh token', () => {
  it('lets two tabs refresh at once', async () => {
    const cookie = cookieOf(await login());
    const tabs = await Promise.all([refresh(cookie), refresh(cookie)]);
    expect(tabs.map(cookieOf)).not.toContain(cookie);
    for (const tab of tabs) expect((await refresh(cookieOf(tab))).status).toBe(200);
  });

  it.each(['rotated twice', 'past its grace'])('ends its family when it comes back %s', async (when) => {
    const stolen = cookieOf(await login());
    let latest = await refresh(stolen);
    if (when === 'rotated twice') latest = await refresh(cookieOf(latest));
    else
      await kutuk.sql(`UPDATE sessions SET refreshed_at = now() - interval '1 minute' WHERE tenant_id = $1`, [
        tenant.id,
      ]);

    expect([(await refresh(stolen)).status, (await refresh(cookieOf(latest))).status]).toEqual([401, 401]);
    expect(await clientOf(latest).refusal('GET', '/me')).toBe('401 unauthenticated');
    expect((await tenant.admin.get('/audit?type=auth.token_reused')).total).toBe(1);
  });

  it('is no access token, and is useless after signing out', async () => {
    const cookie = cookieOf(await login());
    expect(await new Client(kutuk.url, cookie.split('=')[1]).refusal('GET', '/me')).toBe(
      '401 unauthenticated',
    );
    await anonymous.request('POST', '/auth/logout', {}, { cookie });
    expect((await refresh(cookie)).status).toBe(401);
  });
});

it('lets users see and end their own sign-ins, and nobody else’s', async () => {
  const laptop = clientOf(await login({}, { 'user-agent': 'Laptop', 'x-forwarded-for': '203.0.113.9' }));
  const [newest, own] = await tenant.admin.all('/me/sessions');
  expect([newest, own]).toMatchObject([
    { userAgent: 'Laptop', address: '127.0.0.1', current: false },
    { current: true },
  ]);

  const { client: colleague } = await tenant.addUser('admin');
  expect(await colleague.refusal('DELETE', `/me/sessions/${newest.id}`)).toBe('404 not_found');
  await tenant.admin.delete(`/me/sessions/${newest.id}`);
  expect(await laptop.refusal('GET', '/me')).toBe('401 unauthenticated');
});

describe('two-step sign-in', () => {
  async function enrol(client: Client) {
    const { secret, qrCode } = await client.post('/me/totp');
    expect(qrCode).toMatch(/^data:image\/png/);
    const now = Date.now();
    const [first, next] = [now, now + 30_000].map((timestamp) =>
      new TOTP({ secret }).generate({ timestamp }),
    );
    const { recoveryCodes } = await client.post('/me/totp/confirm', { code: first });
    return { first, next, recoveryCodes };
  }

  it('takes each code and each recovery code once', async () => {
    const { first, next, recoveryCodes } = await enrol(tenant.admin);
    expect((await login()).body.code).toBe('totp_required');
    expect((await login({ totp: first })).body.code).toBe('invalid_totp');
    for (const totp of [next, recoveryCodes[0].toUpperCase()]) {
      const answers = await Promise.all([login({ totp }), login({ totp })]);
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 401]);
    }
    await tenant.admin.post('/me/totp/disable', { code: recoveryCodes[1] });
    expect((await login()).status).toBe(200);
  });

  it('can be required, which leaves a user only their own account until they enrol', async () => {
    const { client } = await tenant.addUser('viewer');
    await tenant.admin.patch('/settings', { requiresTotp: true });
    expect(await client.refusal('GET', '/citizens')).toBe('403 totp_enrolment_required');
    expect((await client.get('/me')).mustEnrolTotp).toBe(true);
    await enrol(client);
    expect((await client.get('/citizens')).total).toBe(0);
  });
});
