import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { delimiter, join } from 'node:path';
import { eventually, type KutukProcess, runSql } from '../support/index.js';
import { backupTests } from './backup.js';
import { operatorTests } from './operator.js';
import {
  type EmbeddedInstallation,
  embeddedServerOf,
  END_OF_IMPORT,
  holdLock,
  expectRefusal,
  Leftovers,
  logLines,
  runKutuk,
} from './support.js';
import { beginImport, expectWhole, keepWriting } from './workload.js';

const leftovers = new Leftovers();
afterAll(leftovers.clear);

const closedFolder = leftovers.folder();
const dataDir = join(closedFolder, 'a long name '.repeat(10), 'data');
const passwordFile = join(dataDir, 'secrets/database-password');
const pidFile = join(dataDir, 'postgres/data/postmaster.pid');
// The groups share one installation, which takes longer to set up than most of them take to run.
const installation = { dataDir } as EmbeddedInstallation;

beforeAll(async () => {
  chmodSync(closedFolder, 0o700);
  mkdirSync(dataDir, { recursive: true });
  installation.server = await leftovers.embedded(dataDir);
});

describe('a backup', () => backupTests(installation));
describe('the operator', () => operatorTests(installation));

describe('the service on its embedded database', () => {
  let server: KutukProcess;
  let email: string;
  let acknowledged = 0;

  async function write() {
    await (await server.signIn(email)).post('/citizens', { givenName: 'Ayşe', familyName: 'Kalıcı' });
    acknowledged++;
  }

  async function expectNothingLost() {
    const { total } = await eventually(async () => (await server.signIn(email)).get('/citizens'));
    expect(total).toBe(acknowledged);
  }

  /** A PATH on which `id` knows no user named postgres. */
  function pathWithoutPostgresUser() {
    const folder = leftovers.folder();
    const script = `#!/bin/sh\n[ "$2" != postgres ] && PATH='${process.env.PATH}' exec id "$@"\n`;
    writeFileSync(join(folder, 'id'), script, { mode: 0o755 });
    return `${folder}${delimiter}${process.env.PATH}`;
  }

  beforeAll(async () => {
    ({ server } = installation);
    ({ email } = await server.createTenant());
  });

  it('runs under a closed folder, and leaves it closed', () => {
    expect(statSync(closedFolder).mode & 0o777).toBe(0o700);
  });

  it('says that it makes a new data folder', () => {
    expect(server.printed()).toContain(`Making a new data folder, with an empty register, in ${dataDir}\n`);
  });

  it('keeps the values of a failed statement out of the database log', async () => {
    await expect(server.sql(`SELECT 'Gizlioğlu'::date`)).rejects.toThrow('Gizlioğlu');
    const log = readFileSync(join(dataDir, 'postgres.log'), 'utf8');
    expect(log).toContain('ready to accept connections');
    expect(log).not.toContain('Gizli');
  });

  it('refuses a second instance, a wrong key and a newer schema', async () => {
    expectRefusal(await runKutuk(['migrate'], { DATA_DIR: dataDir }), /already running/);
    expectRefusal(await runKutuk(['reset-database-password'], { DATA_DIR: dataDir }), /already running/);
    const url = server.databaseUrl;
    const env = { DATA_DIR: dataDir, DATABASE_URL: url };
    expectRefusal(await runKutuk(['migrate'], { ...env, MASTER_KEY: 'ab'.repeat(32) }), /another key/);
    await runSql(
      url,
      `INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Future9999999999999')`,
    );
    expectRefusal(await runKutuk(['migrate'], env), /newer Kütük/);
    await runSql(url, 'DELETE FROM migrations WHERE timestamp = 9999999999999');
  });

  it('starts a killed database again by itself, and finishes the import that it cut off', async () => {
    const { admin } = await server.createTenant();
    const { pid } = embeddedServerOf(dataDir);
    const lock = leftovers.add(await holdLock(server.databaseUrl, END_OF_IMPORT));
    const importId = await beginImport(admin);
    const writer = leftovers.add(keepWriting(admin));
    await Promise.all([lock.reached(), writer.progresses()]);
    process.kill(pid, 'SIGKILL');
    await eventually(() => embeddedServerOf(dataDir).pid !== pid);
    await writer.progresses();
    await writer.stop();
    await expectWhole(server, admin, importId, writer.acknowledged);
  });

  it('recovers after the service and its database were both killed', async () => {
    await write();
    const { pid } = embeddedServerOf(dataDir);
    server.child.kill('SIGSTOP');
    process.kill(pid, 'SIGKILL');
    await server.kill();
    server = await leftovers.embedded(dataDir, { PATH: pathWithoutPostgresUser() });
    await expectNothingLost();
  });

  it('runs the database as nobody for a root who has no postgres user, and for anyone else as themselves', () => {
    const own = process.getuid!();
    expect(statSync(pidFile).uid).toBe(own === 0 ? Number(execFileSync('id', ['-u', 'nobody'])) : own);
  });

  it('leaves no database running after kill -9', async () => {
    await write();
    await server.kill();
    expect(await eventually(() => !existsSync(pidFile))).toBe(true);
  });

  it('explains a wrong or lost database password, and replaces it', async () => {
    const env = { DATA_DIR: dataDir };
    writeFileSync(passwordFile, 'ab'.repeat(32));
    expectRefusal(await runKutuk(['migrate'], env), /refuses the password.*kutuk reset-database-password/);
    rmSync(passwordFile);
    expectRefusal(await runKutuk(['migrate'], env), /is missing.*kutuk reset-database-password/);
    expect(await runKutuk(['reset-database-password'], env)).toMatchObject({ code: 0, stderr: '' });
    const password = readFileSync(passwordFile, 'utf8').trim();
    expect(readFileSync(join(dataDir, 'postgres.log'), 'utf8')).not.toContain(password);
  });

  it('runs the database for a command while it is stopped, and starts again with nothing lost', async () => {
    expect(await runKutuk(['rotate-key'], { DATA_DIR: dataDir })).toMatchObject({ code: 0, stderr: '' });
    expect(existsSync(pidFile)).toBe(false);
    server = await leftovers.embedded(dataDir);
    await expectNothingLost();
    expect(server.printed()).not.toContain('new data folder');
  });

  it('finishes a request that is under way on SIGTERM, and then stops the database with no warning', async () => {
    const { token } = await server.signIn(email);
    const headers = {
      authorization: `Bearer ${token}`,
      'content-type': 'application/json',
      expect: '100-continue',
    };
    const slow = request(`${server.url}/api/v1/citizens`, { method: 'POST', headers });
    await once(slow, 'continue');
    const exited = server.kill('SIGTERM');
    await eventually(() => server.logs().includes('"stopping"'));
    await expect(fetch(`${server.url}/health/ready`)).rejects.toThrow();

    const [response] = await once(slow.end('{ "givenName": "Son" }'), 'response');
    expect(response.resume().statusCode).toBe(201);
    await exited;
    expect(server.child.exitCode).toBe(0);
    expect(existsSync(pidFile)).toBe(false);
    const aboutKutuk = logLines(server).filter(({ msg }) => msg !== 'the disk is nearly full');
    expect(aboutKutuk.filter(({ level }) => level !== 'info')).toEqual([]);
  });
});
