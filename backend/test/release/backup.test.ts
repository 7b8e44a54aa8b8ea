import { readFileSync } from 'node:fs';
import { TOTP } from 'otpauth';
import { Leftovers, runKutuk } from '../operations/support.js';
import { PLANTED } from '../support/every-feature.js';
import {
  Client,
  createDatabase,
  eventually,
  type Kutuk,
  PASSWORD,
  startKutuk,
  undoImport,
  waitForImport,
} from '../support/index.js';
import { readEverything } from './backup/replies.js';
import { pinnedFile, RELEASES } from './releases.js';

describe.each(RELEASES)('a backup written by %s', (release) => {
  const file = (name: string) => pinnedFile(release, 'backup', name);
  const { facts, replies } = JSON.parse(readFileSync(file('contents.json'), 'utf8'));
  const leftovers = new Leftovers();
  let kutuk: Kutuk;
  let admin: Client;
  let readBack: Record<string, any>;

  const count = async (name: string) => (await admin.get(`/citizens?q=${name}`)).total;

  beforeAll(async () => {
    const target = { dataDir: leftovers.folder(), databaseUrl: leftovers.add(await createDatabase()).url };
    const env = { DATA_DIR: target.dataDir, DATABASE_URL: target.databaseUrl };
    const { code, stderr } = await runKutuk(
      ['restore', file('kutuk.backup'), '--key', file('test-master-key')],
      env,
    );
    if (code !== 0) throw new Error(stderr);
    kutuk = leftovers.add(await startKutuk({ beside: target }));
    admin = await kutuk.signIn(facts.email);
    readBack = await readEverything(admin);
  });

  afterAll(leftovers.clear);

  it('reads back as the release itself returned it', () => {
    // Signing in and reading have added newer events.
    const oldEvents = readBack['/audit'].slice(-replies['/audit'].length);
    // The operator's title is a text of the product, and is not stored.
    const reworded = JSON.parse(JSON.stringify(replies).replaceAll('"İşletmeci"', '"Sistem yöneticisi"'));
    expect({ ...readBack, '/audit': oldEvents }).toMatchObject(reworded);
  });

  it('reveals an identity number, and finds its holder by it', async () => {
    const { nationalId } = PLANTED;
    expect(await admin.post(`/citizens/${facts.personId}/reveal`, { purpose: 'Denetim' })).toEqual({
      nationalId,
    });
    expect((await admin.get(`/citizens?q=${nationalId}`)).items).toMatchObject([{ id: facts.personId }]);
  });

  it('undoes an old merge and an old bulk merge', async () => {
    const { removed } = replies['/merges'].find(({ id }) => id === facts.mergeId);
    await admin.post(`/merges/${facts.mergeId}/undo`);
    expect(await admin.get(`/citizens/${removed.id}`)).toMatchObject({
      unreadable: { birthDate: '31.02.1985' },
    });
    expect(await count('Wrenkoğlu')).toBe(2);

    expect(await count('Öztürk')).toBe(1);
    await admin.post(`/merges/bulk/${facts.bulkMergeId}/undo`);
    expect(await count('Öztürk')).toBe(2);
  });

  it('undoes an old import, and commits one that was waiting', async () => {
    expect([await count('Sonradan'), await count('Bekleyen')]).toEqual([2, 0]);
    await undoImport(admin, facts.importId);
    await admin.post(`/imports/${facts.pendingImportId}/commit`);
    await waitForImport(admin, facts.pendingImportId);
    expect([await count('Sonradan'), await count('Bekleyen')]).toEqual([0, 1]);
  });

  it('undoes an old bulk fix', async () => {
    const record = () => admin.get(`/citizens/${facts.fixedId}`);
    expect(await record()).toMatchObject({ province: 'İzmir' });
    await admin.post(`/anomalies/fixes/${facts.fixId}/undo`);
    await eventually(async () => (await admin.get(`/anomalies/fixes/${facts.fixId}`)).status === 'undone');
    expect(await record()).toMatchObject({ province: null, district: 'Konak' });
  });

  it('restores a record from the bin', async () => {
    await admin.post(`/citizens/${facts.binnedId}/restore`);
    expect(await count('Silinen')).toBe(1);
  });

  it('accepts an old second factor and API key', async () => {
    // Keys always expire, so this one is given more time.
    await kutuk.sql(`UPDATE api_keys SET expires_at = now() + interval '100 years'`);
    const { email, secret } = facts.editor;
    const answers = [
      await kutuk.anonymous.request('POST', '/auth/login', {
        email,
        password: PASSWORD,
        totp: new TOTP({ secret }).generate(),
      }),
      await new Client(kutuk.url, facts.apiKey).request('GET', '/citizens'),
    ];
    expect(answers.map(({ status }) => status)).toEqual([200, 200]);
  });

  it('ends the invitations, and tells the admins that it came with no journal', async () => {
    expect(await kutuk.sql('SELECT FROM account_links')).toEqual([]);
    const { restore } = await admin.get('/privacy/restore-notice');
    expect(restore).toMatchObject({ journal: 'missing', checkFrom: restore.backupAt });
  });

  it("keeps another municipality's plan and records apart", async () => {
    const other = await kutuk.signIn(facts.plannedEmail);
    expect((await other.get('/credits')).plan).toMatchObject({ name: 'Temel', monthlyAllowance: 500 });
    expect(await other.all('/citizens')).toMatchObject([{ givenName: 'Son' }]);
  });

  it('has an audit chain that is intact, with the new events on its end', async () => {
    expect(await admin.get('/audit/verify')).toMatchObject({ intact: true });
    expect((await admin.get('/audit')).total).toBeGreaterThan(replies['/audit'].length);
  });
});
