import { Client, eventually, PASSWORD, sharedKutuk, type TestTenant, uniqueEmail } from '../support/index.js';

const kutuk = sharedKutuk();
const { anonymous } = kutuk;
let tenant: TestTenant;
let admin: Client;

beforeEach(async () => {
  tenant = await kutuk.createTenant();
  admin = tenant.admin;
});

const redemption = (link: string, password = PASSWORD) => ({ token: link.split('=')[1], password });

describe('staff', () => {
  it('join through a link that works once, and not after it has expired', async () => {
    const email = uniqueEmail();
    const { user, link, mail } = await admin.post('/users', { name: 'Yeni', email, role: 'editor' });
    expect([user.invited, mail]).toEqual([true, 'off']);
    expect(await anonymous.post('/auth/links/inspect', redemption(link))).toEqual({
      name: 'Yeni',
      email,
      tenantName: tenant.name,
    });
    await anonymous.post('/auth/links/redeem', redemption(link));
    expect(await anonymous.refusal('POST', '/auth/links/redeem', redemption(link))).toBe('410 invalid_link');
    expect((await (await kutuk.signIn(email)).get('/me')).user.role).toBe('editor');

    const reset = await admin.post(`/users/${user.id}/reset-link`);
    await kutuk.sql('UPDATE account_links SET expires_at = now() WHERE user_id = $1', [user.id]);
    expect(await anonymous.refusal('POST', '/auth/links/redeem', redemption(reset.link))).toBe(
      '410 invalid_link',
    );
  });

  it('are signed out by a reset', async () => {
    const { id, email, client } = await tenant.addUser('viewer');
    await anonymous.post(
      '/auth/links/redeem',
      redemption((await admin.post(`/users/${id}/reset-link`)).link, 'a new password'),
    );
    expect(await client.refusal('GET', '/me')).toBe('401 unauthenticated');
    expect((await (await kutuk.signIn(email, 'a new password')).get('/me')).user.id).toBe(id);
  });

  it('lose a role and their access at once', async () => {
    const { id, email, client } = await tenant.addUser('editor');
    await admin.patch(`/users/${id}`, { role: 'viewer' });
    expect(await client.refusal('POST', '/citizens', { givenName: 'Ali' })).toBe('403 forbidden');
    await admin.patch(`/users/${id}`, { active: false });
    expect(await client.refusal('GET', '/citizens')).toBe('401 unauthenticated');
    expect(await anonymous.refusal('POST', '/auth/login', { email, password: PASSWORD })).toBe(
      '401 invalid_credentials',
    );
    expect((await admin.get('/audit?type=user.role_changed')).items).toMatchObject([
      { facts: { from: 'editor', to: 'viewer' } },
    ]);
  });

  it('each keep their own layout of the list', async () => {
    const { client } = await tenant.addUser('viewer');
    const listLayout = { columns: ['phone', 'own_gelir'], sort: 'age', order: 'desc' };
    await client.patch('/me', { listLayout });
    expect((await admin.get('/audit?type=user.profile_updated')).items).toEqual([]);
    await client.patch('/me', { language: 'en' });
    const refused = { listLayout: { ...listLayout, columns: ['a,b'] } };
    expect(await client.refusal('PATCH', '/me', refused)).toBe('400 invalid_request');
    expect((await client.get('/me')).user.listLayout).toEqual(listLayout);
    expect((await admin.get('/me')).user.listLayout).toBeUndefined();
  });

  it('always keep an admin who can sign in', async () => {
    const { user } = await admin.get('/me');
    await admin.post('/users', { name: 'Gelmedi', email: uniqueEmail(), role: 'admin' });
    expect(await admin.refusal('PATCH', `/users/${user.id}`, { active: false })).toBe('409 last_admin');

    const second = await tenant.addUser('admin');
    const answers = await Promise.all([
      admin.request('PATCH', `/users/${user.id}`, { role: 'viewer' }),
      second.client.request('PATCH', `/users/${second.id}`, { role: 'viewer' }),
    ]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  });

  it('cannot be made operators', async () => {
    expect(await admin.refusal('POST', '/users', { name: 'X', email: uniqueEmail(), role: 'operator' })).toBe(
      '400 invalid_request',
    );
  });
});

describe('an API key', () => {
  const newKey = { name: 'Belediye portalı', scopes: ['citizens:read'], expiresInDays: 30 };

  it('is shown once, keeps to its scopes, and is named in the trail', async () => {
    const { key } = await admin.post('/api-keys', newKey);
    const program = new Client(kutuk.url, key);
    await program.get('/citizens');
    expect(await program.refusal('POST', '/citizens', { givenName: 'Ali' })).toBe('403 forbidden');
    expect(await program.refusal('GET', '/me')).toBe('403 forbidden');

    const kept = [await admin.get('/api-keys'), await kutuk.sql('SELECT k::text FROM api_keys k')];
    expect(JSON.stringify(kept)).not.toContain(key.split('.')[1]);
    expect((await admin.get('/audit')).items[0].actor).toMatchObject({ kind: 'apiKey', name: newKey.name });
  });

  it('stops working when revoked or expired', async () => {
    const [revoked, expired] = [await admin.post('/api-keys', newKey), await admin.post('/api-keys', newKey)];
    await admin.delete(`/api-keys/${revoked.id}`);
    await kutuk.sql('UPDATE api_keys SET expires_at = now() WHERE id = $1', [expired.id]);
    for (const { key } of [revoked, expired]) {
      expect(await new Client(kutuk.url, key).refusal('GET', '/citizens')).toBe('401 unauthenticated');
    }
  });
});

describe('the operator', () => {
  it('sees counts, and suspends a municipality', async () => {
    await admin.post('/citizens', { givenName: 'Ali' });
    const operator = await kutuk.operator();
    expect((await operator.all('/tenants')).find(({ id }) => id === tenant.id)).toMatchObject({
      residents: 1,
      users: 1,
    });

    await operator.patch(`/tenants/${tenant.id}`, { status: 'suspended' });
    expect(await admin.refusal('GET', '/citizens')).toBe('403 tenant_suspended');
    await operator.patch(`/tenants/${tenant.id}`, { status: 'active' });
    expect((await admin.get('/audit?type=tenant.updated')).items[1].details).toEqual({
      before: { status: 'active' },
      after: { status: 'suspended' },
    });
  });

  it('creates no municipality when its admin cannot be made', async () => {
    const name = uniqueEmail();
    const account = { name: 'X', email: tenant.email, password: PASSWORD };
    expect(await (await kutuk.operator()).refusal('POST', '/tenants', { name, admin: account })).toBe(
      '409 email_in_use',
    );
    expect(await kutuk.sql('SELECT FROM tenants WHERE name = $1', [name])).toEqual([]);
  });

  it('deletes a municipality from every table, but not while it has a legal hold', async () => {
    const { id } = await admin.post('/citizens', { givenName: 'Ali' });
    await admin.post(`/citizens/${id}/notes`, { text: 'Not' });
    await admin.post('/fields', { label: 'Gelir', type: 'number' });
    await admin.put(`/citizens/${id}/legal-hold`, { reason: 'Dava' });
    const operator = await kutuk.operator();
    const path = `/tenants/${tenant.id}`;
    expect(await operator.refusal('DELETE', path, { confirmName: 'Başka' })).toBe('400 invalid_request');
    expect(await operator.refusal('DELETE', path, { confirmName: tenant.name })).toBe('409 legal_hold');
    await admin.delete(`/citizens/${id}/legal-hold`);
    await operator.delete(path, { confirmName: tenant.name });

    await eventually(
      async () => (await kutuk.sql('SELECT FROM tenants WHERE id = $1', [tenant.id])).length === 0,
    );
    const tables = await kutuk.sql(
      `SELECT table_name FROM information_schema.columns WHERE column_name = 'tenant_id' AND table_schema = 'public'`,
    );
    const leftovers = tables.map(
      ({ table_name }) => `SELECT '${table_name}' FROM ${table_name} WHERE tenant_id = $1`,
    );
    expect(await kutuk.sql(leftovers.join(' UNION '), [tenant.id])).toEqual([]);
    expect((await operator.get(`/audit/installation?subjectId=${tenant.id}`)).items).toMatchObject([
      { type: 'tenant.deleted' },
    ]);
  });
});
