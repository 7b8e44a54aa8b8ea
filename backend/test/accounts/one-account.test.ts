import { type KutukProcess, OPERATOR_EMAIL, PASSWORD, startKutuk } from '../support/index.js';

const accountOf = (email: string) => ({ name: 'Deneme Yöneticisi', email, password: PASSWORD });
const processes: KutukProcess[] = [];

afterAll(async () => {
  for (const one of processes.reverse()) await one.stop();
});

it('lets the admin of the only municipality run the installation, until it gets an operator', async () => {
  const kutuk = await startKutuk({ env: { OPERATOR_EMAIL: '', OPERATOR_PASSWORD: '' } });
  processes.push(kutuk);
  const { anonymous } = kutuk;
  await anonymous.get('/auth/methods');
  const token = /#token=(\S+)/.exec(kutuk.printed())![1];
  const setUp = (email: string, link = token) =>
    anonymous.request('POST', '/setup/municipality', { token: link, name: 'Tek', admin: accountOf(email) });

  expect((await setUp('a@example.org', 'wrong')).status).toBe(403);
  const emails = ['a@example.org', 'b@example.org'];
  const replies = await Promise.all(emails.map((email) => setUp(email)));
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 403]);
  expect(await anonymous.refusal('POST', '/setup', { token, ...accountOf(OPERATOR_EMAIL) })).toBe(
    '403 invalid_setup_link',
  );
  expect((await anonymous.get('/auth/methods')).needsSetup).toBe(false);

  const admin = await kutuk.signIn(emails[replies.findIndex(({ status }) => status === 201)]!);
  const { tenant, permissions } = await admin.get('/me');
  expect(permissions).toEqual(expect.arrayContaining(['citizens:write', 'installation:manage']));
  await admin.post('/citizens', { givenName: 'Ali' });
  expect((await admin.get('/tenants')).items).toMatchObject([{ id: tenant.id, residents: 1 }]);
  expect((await admin.post(`/tenants/${tenant.id}/credits`, { amount: 5 })).balance).toBe(5);
  expect((await admin.get('/failed-jobs')).items).toEqual([]);

  const second = { name: 'İkinci', admin: accountOf('c@example.org') };
  expect([
    await admin.refusal('POST', '/tenants', second),
    await admin.refusal('PATCH', `/tenants/${tenant.id}`, { status: 'suspended' }),
    await admin.refusal('DELETE', `/tenants/${tenant.id}`, { confirmName: 'Tek' }),
  ]).toEqual(Array(3).fill('409 operator_needed'));

  const { user, link } = await admin.post('/users', {
    name: 'Memur',
    email: 'd@example.org',
    role: 'editor',
  });
  await anonymous.post('/auth/links/redeem', { token: link.split('=')[1], password: PASSWORD });
  expect(await (await kutuk.signIn(user.email)).refusal('GET', '/tenants')).toBe('403 forbidden');

  // A process that starts with the operator's settings ends the admin's part at once, also in the first process.
  processes.push(await startKutuk({ beside: kutuk, command: 'api' }));
  expect(await admin.refusal('GET', '/tenants')).toBe('403 forbidden');
  expect((await admin.get('/me')).permissions).not.toContain('installation:manage');
  await (await kutuk.operator()).post('/tenants', second);
  expect((await admin.get('/citizens')).total).toBe(1);
});
