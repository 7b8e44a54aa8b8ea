import { LinkAndKeyCreators1797824529000 as Migration } from '../../src/platform/database/migrations/1797824529000-link-and-key-creators.js';
import { holdLock } from '../operations/support.js';
import { Client, type Kutuk, PASSWORD, sharedKutuk, startKutuk, uniqueEmail } from '../support/index.js';

const NEW_KEY = { name: 'Muhasebe', scopes: ['citizens:read'], expiresInDays: 30 };

/** A municipality with two admins, each of whom has made an invitation and a key. The second also reset a password. */
async function twoAdmins(kutuk: Kutuk = sharedKutuk()) {
  const { id, admin, addUser } = await kutuk.createTenant();
  const [leaver, clerk] = [await addUser('admin'), await addUser('editor')];
  const invite = (by: Client) => by.post('/users', { name: 'Yeni', email: uniqueEmail(), role: 'admin' });
  const links = [
    await invite(admin),
    await invite(leaver.client),
    await leaver.client.post(`/users/${clerk.id}/reset-link`),
  ];
  const keys = [await admin.post('/api-keys', NEW_KEY), await leaver.client.post('/api-keys', NEW_KEY)];
  const statuses = async (answers: Promise<{ status: number }>[]) =>
    (await Promise.all(answers)).map(({ status }) => status);
  return {
    id,
    admin,
    leaver,
    links,
    keys,
    useLinks: () =>
      statuses(
        links.map(({ link }) =>
          kutuk.anonymous.request('POST', '/auth/links/redeem', {
            token: link.split('=')[1],
            password: PASSWORD,
          }),
        ),
      ),
    useKeys: () => statuses(keys.map(({ key }) => new Client(kutuk.url, key).request('GET', '/citizens'))),
  };
}

it.each([{ active: false }, { role: 'editor' }])(
  'ends the links of an admin after %j for good, and keeps their keys',
  async (change) => {
    const { admin, leaver, useLinks, useKeys } = await twoAdmins();
    await admin.patch(`/users/${leaver.id}`, change);
    await admin.patch(`/users/${leaver.id}`, { active: true, role: 'admin' });
    expect(await useLinks()).toEqual([204, 410, 410]);
    expect(await useKeys()).toEqual([200, 200]);
  },
);

it('shows who made each key, and lists the keys of one person', async () => {
  const { admin, leaver, keys } = await twoAdmins();
  const { items } = await admin.get('/api-keys');
  expect(items.map(({ createdBy }) => createdBy?.name)).toEqual(['Deneme admin', 'Deneme Yöneticisi']);
  expect((await admin.get(`/api-keys?createdBy=${leaver.id}`)).items).toMatchObject([
    { id: keys[1].id, createdBy: { id: leaver.id } },
  ]);
});

it('revokes a person’s keys with their deactivation when asked to, and records each', async () => {
  const { admin, leaver, keys, useKeys } = await twoAdmins();
  await admin.patch(`/users/${leaver.id}`, { active: false, revokeApiKeys: true });
  expect(await useKeys()).toEqual([200, 401]);
  expect((await admin.get('/audit?type=api_key.revoked')).items).toMatchObject([{ subjectId: keys[1].id }]);
});

it('revokes nothing when the deactivation is refused', async () => {
  const { admin, leaver, useKeys } = await twoAdmins();
  await admin.patch(`/users/${leaver.id}`, { role: 'viewer' });
  const { user } = await admin.get('/me');
  expect(await admin.refusal('PATCH', `/users/${user.id}`, { active: false, revokeApiKeys: true })).toBe(
    '409 last_admin',
  );
  expect(await useKeys()).toEqual([200, 200]);
});

it.each([
  ['/api-keys', NEW_KEY],
  ['/users', { name: 'Yeni', email: uniqueEmail(), role: 'admin' }],
])('refuses POST %s from an admin who is being deactivated at that moment', async (path, body) => {
  const { id, addUser } = await sharedKutuk().createTenant();
  const leaver = await addUser('admin');
  const deactivation = await holdLock(
    sharedKutuk().databaseUrl,
    `SELECT pg_advisory_xact_lock(hashtextextended('${id}:staff', 0)); UPDATE users SET active = false WHERE id = '${leaver.id}'`,
  );
  const attempt = leaver.client.refusal('POST', path, body);
  await deactivation.reached().finally(deactivation.commit);
  expect(await attempt).toBe('403 forbidden');
});

it('learns from the audit trail who made the links and keys that were stored without a creator', async () => {
  const kutuk = await startKutuk({ command: 'api' });
  try {
    const [current, former] = [await twoAdmins(kutuk), await twoAdmins(kutuk)];
    // The admin who stays replaces a link of the other's, so two events are about the same user.
    current.links[1] = await current.admin.post(`/users/${current.links[1].user.id}/reset-link`);
    await kutuk.sql('UPDATE users SET active = false WHERE id = $1', [former.leaver.id]);
    await kutuk.sql('ALTER TABLE api_keys DROP created_by; ALTER TABLE account_links DROP created_by');
    await new Migration().up({ query: (sql: string) => kutuk.sql(sql) } as never);

    expect(await former.useLinks()).toEqual([204, 410, 410]);
    await current.admin.patch(`/users/${current.leaver.id}`, { active: false, revokeApiKeys: true });
    expect(await current.useLinks()).toEqual([204, 204, 410]);
    expect(await current.useKeys()).toEqual([200, 401]);
  } finally {
    await kutuk.stop();
  }
});
