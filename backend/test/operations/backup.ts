import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { AID_VALUES, tenantWithFields } from '../fields/support.js';
import { makeList } from '../lists/support.js';
import {
  createDatabase,
  eventually,
  type KutukProcess,
  startKutuk,
  type TestTenant,
  validNationalId,
} from '../support/index.js';
import { contentsOf, type EmbeddedInstallation, expectRefusal, Leftovers, runKutuk } from './support.js';

const AWKWARD = {
  givenName: 'Çağla',
  familyName: 'Yedekoğlu',
  address: 'C:\\new \\. \\N "3" 😀',
  birthDate: '1990-02-28',
};

export function backupTests(installation: EmbeddedInstallation) {
  const leftovers = new Leftovers();
  afterAll(leftovers.clear);

  const { dataDir } = installation;
  const keyFile = join(dataDir, 'secrets/master-key');
  const file = join(leftovers.folder(), 'test.backup');
  let source: KutukProcess;
  let target: { dataDir: string; databaseUrl: string };
  let tenant: TestTenant;
  let citizenId: string;
  let backedUp: Awaited<ReturnType<typeof contentsOf>>;
  let printed: string;

  async function expectReadable(server: KutukProcess, id = citizenId, nationalId = validNationalId(1)) {
    const admin = await server.signIn(tenant.email);
    expect(await admin.post(`/citizens/${id}/reveal`, { purpose: 'Yedek denetimi' })).toEqual({ nationalId });
    expect((await admin.get(`/citizens?q=${nationalId}`)).items).toMatchObject([{ id }]);
    expect(await admin.get('/audit/verify')).toMatchObject({ intact: true });
    return admin;
  }

  beforeAll(async () => {
    source = installation.server;
    await source.createTenant();
    tenant = await tenantWithFields(source);
    ({ id: citizenId } = await tenant.admin.post('/citizens', {
      ...AWKWARD,
      custom: AID_VALUES,
      nationalId: validNationalId(1),
    }));
    await tenant.admin.patch(`/citizens/${citizenId}`, { version: 1, occupation: 'Öğretmen' });
    await tenant.admin.post(`/citizens/${citizenId}/notes`, { text: 'İki\nsatır\tve sekme' });
    await makeList(tenant.admin, 'Kömür', [{ id: citizenId }], [{ id: citizenId }]);

    // A write is in flight throughout. Schedules run too, so the backup is taken again if one changed a row.
    const url = source.databaseUrl;
    const writer = new pg.Client(url);
    await writer.connect();
    await writer.query(`BEGIN; UPDATE notes SET text = 'never committed'`);
    await eventually(async () => {
      rmSync(file, { force: true });
      backedUp = await contentsOf(url);
      const { stdout, stderr } = await runKutuk(['backup', file], { DATA_DIR: dataDir });
      printed = stdout + stderr;
      return JSON.stringify(await contentsOf(url)) === JSON.stringify(backedUp);
    });
    await writer.end();
  });

  it('says which key to keep, and shows in the metrics', async () => {
    expect(printed).toContain(`Keep a copy of ${keyFile}`);
    expect(await (await fetch(`${source.url}/metrics`)).text()).toMatch(
      /^kutuk_last_backup_timestamp_seconds [1-9]/m,
    );
  });

  it('overwrites nothing, and backs up no installation that is not there', async () => {
    expectRefusal(await runKutuk(['backup', file], { DATA_DIR: dataDir }), /exists already/);
    const empty = leftovers.folder();
    expectRefusal(await runKutuk(['backup', empty], { DATA_DIR: empty }), /no installation/);
    expect(readdirSync(empty)).toEqual([]);
  });

  it('is restored with every row, index and rule into an empty installation, once', async () => {
    target = { dataDir: leftovers.folder(), databaseUrl: leftovers.add(await createDatabase()).url };
    const env = { DATA_DIR: target.dataDir, DATABASE_URL: target.databaseUrl };
    const cut = join(target.dataDir, 'cut.backup');
    writeFileSync(cut, readFileSync(file).subarray(0, -40));
    expectRefusal(await runKutuk(['restore', file], env), /needs the master key/);
    expectRefusal(await runKutuk(['restore', cut, '--key', keyFile], env), /damaged or cut short/);

    expect(await runKutuk(['restore', file, '--key', keyFile], env)).toMatchObject({ code: 0, stderr: '' });
    expect(backedUp.rows['public.citizen_versions']).toHaveLength(1);
    const { rows, definitions } = await contentsOf(target.databaseUrl);
    expect(definitions).toEqual(backedUp.definitions);
    // A restore ends the sign-ins, and adds its own event to each audit trail.
    const apartFromTrail = (tables: object) =>
      Object.entries(tables).filter(([name]) => !name.includes('.audit_'));
    expect(apartFromTrail(rows)).toEqual(apartFromTrail({ ...backedUp.rows, 'public.sessions': [] }));
    for (const table of ['public.audit_events', 'public.audit_details', 'public.audit_links'])
      expect(rows[table]).toEqual(expect.arrayContaining(backedUp.rows[table]));
    expectRefusal(await runKutuk(['restore', file], env), /holds municipalities/);
  });

  it('is all that the former key opens after a rotation', async () => {
    expectRefusal(await runKutuk(['rotate-key'], { DATA_DIR: dataDir }), /Stop every instance/);

    const env = { DATA_DIR: target.dataDir, DATABASE_URL: target.databaseUrl };
    const secrets = join(target.dataDir, 'secrets');
    const current = join(secrets, 'master-key');
    const formerKey = readFileSync(current, 'utf8');
    expect(await runKutuk(['rotate-key'], env)).toMatchObject({ code: 0, stderr: '' });
    expectRefusal(await runKutuk(['migrate'], { ...env, MASTER_KEY: formerKey.trim() }), /another key/);
    const retired = join(
      secrets,
      readdirSync(secrets).find((name) => name.includes('retired'))!,
    );
    expect((await runKutuk(['restore', file, '--check', '--key', retired], env)).code).toBe(0);

    // As if the command had died between the commit and the change of files.
    copyFileSync(current, `${current}.next`);
    writeFileSync(current, formerKey);
    expect((await runKutuk(['rotate-key'], env)).code).toBe(0);
  });

  it('serves its identity numbers and its audit chain after both, and seals new ones with a new key', async () => {
    const server = leftovers.add(await startKutuk({ beside: target }));
    const admin = await expectReadable(server);
    expect(await admin.get(`/citizens/${citizenId}`)).toMatchObject({ ...AWKWARD, custom: AID_VALUES });
    expect((await admin.get('/me/sessions')).total).toBe(1);

    const { id } = await admin.post('/citizens', { givenName: 'Yeni', nationalId: validNationalId(2) });
    await expectReadable(server, id, validNationalId(2));
    const versions = await server.sql(
      'SELECT get_byte(national_id_sealed, 1) AS version FROM citizens ORDER BY id',
    );
    expect(versions).toEqual([{ version: 1 }, { version: 2 }]);
  });
}
