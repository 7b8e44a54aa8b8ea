import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import {
  createDatabase,
  eventually,
  type KutukProcess,
  runSql,
  startKutuk,
  type TestTenant,
  validNationalId,
} from '../support/index.js';
import { contentsOf, embeddedServerOf, expectRefusal, Leftovers, runKutuk } from './support.js';

const AWKWARD = {
  givenName: 'Çağla',
  familyName: 'Yedekoğlu',
  address: 'C:\\new \\. \\N "3" 😀',
  birthDate: '1990-02-28',
};

const leftovers = new Leftovers();
afterAll(leftovers.clear);

const dataDir = leftovers.folder();
const keyFile = join(dataDir, 'secrets/master-key');
const file = join(leftovers.folder(), 'test.backup');
let source: KutukProcess;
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
  source = await leftovers.embedded(dataDir);
  await source.createTenant();
  tenant = await source.createTenant();
  ({ id: citizenId } = await tenant.admin.post('/citizens', { ...AWKWARD, nationalId: validNationalId(1) }));
  await tenant.admin.patch(`/citizens/${citizenId}`, { version: 1, occupation: 'Öğretmen' });
  await tenant.admin.post(`/citizens/${citizenId}/notes`, { text: 'İki\nsatır\tve sekme' });

  // A write is in flight throughout. Schedules run too, so the backup is taken again if one changed a row.
  const url = embeddedServerOf(dataDir).url();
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

it('restores every row, index and rule into an empty installation, once', async () => {
  const target = { dataDir: leftovers.folder(), databaseUrl: leftovers.add(await createDatabase()).url };
  const env = { DATA_DIR: target.dataDir, DATABASE_URL: target.databaseUrl };
  const cut = join(target.dataDir, 'cut.backup');
  writeFileSync(cut, readFileSync(file).subarray(0, -40));
  expectRefusal(await runKutuk(['restore', file], env), /needs the master key/);
  expectRefusal(await runKutuk(['restore', cut, '--key', keyFile], env), /damaged or cut short/);

  expect(await runKutuk(['restore', file, '--key', keyFile], env)).toMatchObject({ code: 0, stderr: '' });
  expect(backedUp.rows['public.citizen_versions']).toHaveLength(1);
  expect(await contentsOf(target.databaseUrl)).toEqual(backedUp);
  expectRefusal(await runKutuk(['restore', file], env), /holds municipalities/);

  const admin = await expectReadable(leftovers.add(await startKutuk({ beside: target })));
  expect(await admin.get(`/citizens/${citizenId}`)).toMatchObject(AWKWARD);
});

it('rotates the key, so that the former one opens nothing but its own backups', async () => {
  expectRefusal(await runKutuk(['rotate-key'], { DATA_DIR: dataDir }), /Stop every instance/);
  await source.kill('SIGINT');
  const formerKey = readFileSync(keyFile, 'utf8');
  expect(await runKutuk(['rotate-key'], { DATA_DIR: dataDir })).toMatchObject({ code: 0, stderr: '' });
  expectRefusal(
    await runKutuk(['migrate'], { DATA_DIR: dataDir, MASTER_KEY: formerKey.trim() }),
    /another key/,
  );
  const retired = join(
    dataDir,
    'secrets',
    readdirSync(join(dataDir, 'secrets')).find((name) => name.includes('retired'))!,
  );
  expect((await runKutuk(['restore', file, '--check', '--key', retired], { DATA_DIR: dataDir })).code).toBe(
    0,
  );

  // As if the command had died between the commit and the change of files.
  copyFileSync(keyFile, `${keyFile}.next`);
  writeFileSync(keyFile, formerKey);
  expect((await runKutuk(['rotate-key'], { DATA_DIR: dataDir })).code).toBe(0);

  const server = await leftovers.embedded(dataDir);
  const admin = await expectReadable(server);
  const { id } = await admin.post('/citizens', { givenName: 'Yeni', nationalId: validNationalId(2) });
  await expectReadable(server, id, validNationalId(2));
  const versions = await runSql(
    embeddedServerOf(dataDir).url(),
    'SELECT get_byte(national_id_sealed, 1) AS version FROM citizens ORDER BY id',
  );
  expect(versions).toEqual([{ version: 1 }, { version: 2 }]);
});
