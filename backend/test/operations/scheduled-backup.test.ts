import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { planReplay } from '../../src/backup/index.js';
import { MasterKey } from '../../src/platform/crypto/master-key.js';
import { withConnection } from '../../src/platform/database/connections.js';
import { eraseWithAllMentions } from '../support/erasure.js';
import {
  Client,
  createDatabase,
  eventually,
  type KutukProcess,
  PASSWORD,
  startKutuk,
  type TestTenant,
  uniqueEmail,
  validNationalId,
} from '../support/index.js';
import { contentsOf, expectRefusal, holdLock, Leftovers, logLines, runKutuk } from './support.js';

// One story, in order: backups are taken, things are removed, the key changes, all data is lost, and it is restored.

const leftovers = new Leftovers();
afterAll(leftovers.clear);

const folder = join(leftovers.folder(), 'backups');
const keyFile = join(leftovers.folder(), 'master-key');
const filesEnding = (ending: string) => readdirSync(folder).filter((name) => name.endsWith(ending));
const journal = () => readFileSync(join(folder, filesEnding('.journal')[0]), 'utf8');
const PERIODS = { bin: 400, chats: 41, uploads: 42, logs: 430 };
const ERASED = { givenName: 'Şükran', familyName: 'Silinenoğlu', nationalId: validNationalId(1) };

let server: KutukProcess;
let tenant: TestTenant;
let closed: TestTenant;
let backup: string;
let target: { dataDir: string; databaseUrl: string };
let made: Awaited<ReturnType<typeof fillRegister>>;

async function fillRegister({ admin, addUser }: TestTenant) {
  const add = (citizen: object) => admin.post('/citizens', citizen);
  const [erased, neighbour] = [await add(ERASED), await add({ givenName: 'Kalan', familyName: 'Komşu' })];
  const double = await add({ givenName: 'Sükran', familyName: 'Silinenoğlu' });
  await admin.post('/merges', { keepId: erased.id, removeId: double.id, fields: {} });
  await admin.post(`/citizens/${neighbour.id}/notes`, { text: 'Şükran Silinenoğlu ile geldi' });
  const [kept, mistaken] = [await add({ givenName: 'Birinci' }), await add({ givenName: 'İkinci' })];
  const merge = await admin.post('/merges', { keepId: kept.id, removeId: mistaken.id, fields: {} });
  const newKey = () =>
    admin.post('/api-keys', { name: 'Portal', scopes: ['citizens:read'], expiresInDays: 9 });
  return {
    ...{ erased, neighbour, kept, mistaken, merge },
    field: await admin.post('/fields', { label: 'Durum Notu', type: 'text' }),
    keys: [await newKey(), await newKey()],
    staff: [await addUser('editor'), await addUser('editor')],
    invitation: await admin.post('/users', { name: 'Davetli', email: uniqueEmail(), role: 'viewer' }),
  };
}

beforeAll(async () => {
  server = leftovers.add(await startKutuk({ env: { BACKUP_DIR: folder, BACKUP_KEEP: '0' } }));
  [tenant, closed] = [await server.createTenant(), await server.createTenant()];
  made = await fillRegister(tenant);
  cpSync(join(server.dataDir, 'secrets/master-key'), keyFile);
});

it('takes one backup between two instances when the newest is old, and only then removes the oldest', async () => {
  const manual = join(folder, 'new', 'folder');
  const env = { DATA_DIR: server.dataDir, DATABASE_URL: server.databaseUrl };
  expect(await runKutuk(['backup', `${manual}/`], env)).toMatchObject({ code: 0, stderr: '' });
  const [dated] = readdirSync(manual);
  const old = ['kutuk-20200101T020000Z.backup', 'kutuk-20200102T020000Z.backup'];
  for (const name of [...old, 'before-upgrade.backup']) cpSync(join(manual, dated), join(folder, name));
  const foreign = 'kutuk-20190101T020000Z.backup';
  const text = readFileSync(join(manual, dated), 'latin1');
  writeFileSync(join(folder, foreign), text.replace('"registerId":"', '"registerId":"other'), 'latin1');

  const lock = leftovers.add(await holdLock(server.databaseUrl, 'LOCK notes'));
  const settings = { BACKUP_DIR: folder, BACKUP_KEEP: '2', BACKUP_DELAY_SECONDS: '0' };
  const start = async () =>
    leftovers.add(await startKutuk({ command: 'worker', beside: server, env: settings }));
  const workers = await Promise.all([start(), start()]);
  await lock.reached();
  expect(filesEnding('.backup')).toHaveLength(4);
  await lock.stop();

  const taken = () => workers.flatMap(logLines).filter(({ msg }) => msg === 'backup taken');
  await eventually(() => taken().length > 0);
  await Promise.all(workers.map((worker) => worker.kill('SIGINT')));
  expect(taken()).toHaveLength(1);
  const names = filesEnding('.backup').sort();
  expect(names).toEqual([
    'before-upgrade.backup',
    foreign,
    old[1],
    expect.stringMatching(/^kutuk-\d{8}T\d{6}Z/),
  ]);
  backup = join(folder, names[3]);

  const { findings } = await (await server.operator()).get('/installation/checks/local');
  expect(findings).toContainEqual(expect.objectContaining({ check: 'backup', status: 'ok' }));
});

it('journals a removal before it answers, by ids alone, and catches up on one that it could not write', async () => {
  const { admin } = tenant;
  await eraseWithAllMentions(admin, made.erased.id);
  expect(journal()).toContain(made.erased.id);
  expect(journal()).not.toMatch(new RegExp(`kran|Silinen|${ERASED.nationalId}`));

  renameSync(folder, `${folder}.away`);
  writeFileSync(folder, 'A file is in the way.');
  await admin.delete(`/api-keys/${made.keys[0].id}`);
  rmSync(folder);
  renameSync(`${folder}.away`, folder);
  expect(journal()).not.toContain(made.keys[0].id);

  for (const { id } of made.staff) await admin.patch(`/users/${id}`, { active: false });
  await admin.patch(`/users/${made.staff[1].id}`, { active: true, role: 'viewer' });
  await admin.post(`/merges/${made.merge.id}/undo`);
  await admin.post(`/citizens/${made.mistaken.id}/erase`, { confirm: true });
  expect(journal()).toContain(made.keys[0].id);

  await admin.put(`/citizens/${made.neighbour.id}/legal-hold`, { reason: 'Tapu davası' });
  await admin.patch(`/fields/${made.field.id}`, { sensitive: true });
  await admin.put('/privacy/retention', PERIODS);
  expect(journal()).not.toMatch(/Tapu|Durum Notu/);
});

it('goes on with the journal after a change of key', async () => {
  await server.kill('SIGINT');
  const env = { DATA_DIR: server.dataDir, DATABASE_URL: server.databaseUrl };
  expect(await runKutuk(['rotate-key'], env)).toMatchObject({ code: 0, stderr: '' });
  const rotated = leftovers.add(
    await startKutuk({ command: 'api', beside: server, env: { BACKUP_DIR: folder } }),
  );
  await (await rotated.operator()).delete(`/tenants/${closed.id}`, { confirmName: closed.name });
  await rotated.kill();
  expect(journal()).toContain(closed.id);
  rmSync(join(server.dataDir, 'secrets'), { recursive: true });
});

it('restores without what was removed since, ends sign-ins and links, and tells the admins', async () => {
  target = { dataDir: leftovers.folder(), databaseUrl: leftovers.add(await createDatabase()).url };
  const env = { DATA_DIR: target.dataDir, DATABASE_URL: target.databaseUrl };
  const { code, stdout, stderr } = await runKutuk(['restore', backup, '--key', keyFile], env);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toContain('Applied the journal');
  const { rows } = await contentsOf(target.databaseUrl);
  expect(JSON.stringify(rows)).not.toContain('Silinenoğlu');

  const restored = leftovers.add(await startKutuk({ beside: target }));
  const statusWith = async (token?: string) =>
    (await new Client(restored.url, token).request('GET', '/citizens')).status;
  expect(await statusWith(tenant.admin.token)).toBe(401);
  expect([await statusWith(made.keys[0].key), await statusWith(made.keys[1].key)]).toEqual([401, 200]);
  const redeem = { token: made.invitation.link.split('=')[1], password: PASSWORD };
  expect(
    (await restored.anonymous.request('POST', '/auth/links/redeem', redeem)).status,
  ).toBeGreaterThanOrEqual(400);

  const admin = await restored.signIn(tenant.email);
  const users = await admin.all('/users');
  expect(made.staff.map(({ id }) => users.find((user) => user.id === id))).toMatchObject([
    { active: false },
    { active: true, role: 'viewer' },
  ]);
  expect((await admin.all('/citizens')).map(({ id }) => id).sort()).toEqual(
    [made.neighbour.id, made.kept.id].sort(),
  );
  await eventually(
    async () => (await restored.sql('SELECT FROM tenants WHERE id = $1', [closed.id])).length === 0,
  );

  expect((await admin.get(`/citizens/${made.neighbour.id}/legal-hold`)).reason).toContain('geri yükleme');
  expect(await admin.all('/fields')).toContainEqual(
    expect.objectContaining({ id: made.field.id, sensitive: true }),
  );
  expect(await admin.get('/privacy/retention')).toEqual(PERIODS);
  expect(stdout).toContain('check the model mode');

  // The backup has this resident merged into someone who was not erased, so an admin must part them first.
  expect(await admin.get('/privacy/restore-notice')).toMatchObject({
    restore: { journal: 'applied', unerasedIds: [made.mistaken.id] },
  });
  expect((await admin.get('/audit?type=backup.restored')).items).toHaveLength(1);
  expect(await admin.get('/audit/verify')).toMatchObject({ intact: true });
  await admin.delete('/privacy/restore-notice');
  expect(await admin.get('/privacy/restore-notice')).toEqual({});
});

it('deletes no municipality on the word of another installation, unless it is told to', async () => {
  const trial = leftovers.folder();
  const [name] = filesEnding('.journal');
  const other = join(trial, name.replace(/\w+\.journal$/, '00000000.journal'));
  cpSync(join(folder, name), other);
  renameSync(join(folder, name), join(folder, 'aside'));
  const env = { DATA_DIR: leftovers.folder(), DATABASE_URL: leftovers.add(await createDatabase()).url };
  const command = ['restore', backup, '--key', keyFile, '--journal', trial];
  const refused = await runKutuk(command, env);
  const confirmed = await runKutuk([...command, '--delete-municipalities'], env);
  renameSync(join(folder, 'aside'), join(folder, name));

  expectRefusal(refused, /Nothing was restored/);
  expect(refused.stderr).toContain(`${other} says that the municipality "${closed.name}" was deleted`);
  expect(confirmed).toMatchObject({ code: 0, stdout: expect.stringContaining(`repeated from ${other}`) });
});

it('does not believe a journal that was changed, and says from when to check', async () => {
  const path = join(folder, filesEnding('.journal')[0]);
  writeFileSync(path, journal().replace(made.erased.id, made.neighbour.id));
  const { createdAt } = JSON.parse(readFileSync(backup, 'latin1').split('\n')[0]);
  const key = new MasterKey(readFileSync(keyFile, 'utf8').trim());
  const plan = await withConnection(target.databaseUrl, (owner) =>
    planReplay(owner, key, { createdAt }, [folder]),
  );
  expect(plan).toEqual({
    journal: 'damaged',
    checkFrom: createdAt,
    entries: [],
    damagedFiles: [path],
    otherJournals: [],
  });
});
