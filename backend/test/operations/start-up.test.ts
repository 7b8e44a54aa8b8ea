import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { eventually, Kutuk, type KutukProcess, runSql, sharedKutuk } from '../support/index.js';
import {
  embeddedServerOf,
  END_OF_IMPORT,
  holdLock,
  expectRefusal,
  freePort,
  Leftovers,
  runKutuk,
} from './support.js';
import { beginImport, expectWhole, keepWriting } from './workload.js';

const leftovers = new Leftovers();
afterAll(leftovers.clear);

describe('the command', () => {
  it('explains every command', async () => {
    const { stdout } = await runKutuk(['--help'], {});
    for (const command of [
      'start',
      'api',
      'worker',
      'migrate',
      'backup',
      'restore',
      'rotate-key',
      'recover-operator',
    ]) {
      expect(stdout).toMatch(new RegExp(`^  ${command}\\b.* {2}[A-Z]`, 'm'));
    }
  });

  it.each([
    [{ PORT: 'eighty' }, /PORT must be a whole number/],
    [{ DATABASE_URL: 'mysql://user:hunter2@localhost/db' }, /DATABASE_URL must be a URL/],
  ])('refuses %j in one line', async (env, pattern) => {
    const result = await runKutuk(['start'], { DATA_DIR: leftovers.folder(), ...env });
    expectRefusal(result, pattern);
    expect(result.stderr).not.toContain('hunter2');
  });

  it('refuses a DATA_DIR that is a file', async () => {
    const file = join(leftovers.folder(), 'file');
    writeFileSync(file, '');
    expectRefusal(await runKutuk(['migrate'], { DATA_DIR: file }), /DATA_DIR .* cannot be used/);
  });

  it('refuses a database that does not answer', async () => {
    const env = {
      DATA_DIR: leftovers.folder(),
      DATABASE_URL: `postgres://a:b@127.0.0.1:${await freePort()}/c`,
    };
    expectRefusal(await runKutuk(['migrate'], env), /database cannot be reached/);
  });

  it('refuses a taken port', async () => {
    const { url, databaseUrl, dataDir } = sharedKutuk();
    const env = { PORT: new URL(url).port, DATABASE_URL: databaseUrl, DATA_DIR: dataDir };
    expectRefusal(await runKutuk(['api'], env), /already in use/);
  });
});

describe('on the embedded database', () => {
  const closedFolder = leftovers.folder();
  const dataDir = join(closedFolder, 'a long name '.repeat(10), 'data');
  const pidFile = join(dataDir, 'postgres/data/postmaster.pid');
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

  beforeAll(async () => {
    chmodSync(closedFolder, 0o700);
    mkdirSync(dataDir, { recursive: true });
    server = await leftovers.embedded(dataDir);
    ({ email } = await server.createTenant());
  });

  it('runs under a closed folder, and leaves it closed', () => {
    expect(statSync(closedFolder).mode & 0o777).toBe(0o700);
  });

  it('keeps the values of a failed statement out of the database log', async () => {
    await expect(runSql(embeddedServerOf(dataDir).url(), `SELECT 'Gizlioğlu'::date`)).rejects.toThrow(
      'Gizlioğlu',
    );
    const log = readFileSync(join(dataDir, 'postgres.log'), 'utf8');
    expect(log).toContain('ready to accept connections');
    expect(log).not.toContain('Gizli');
  });

  it('refuses a second instance, a wrong key and a newer schema', async () => {
    expectRefusal(await runKutuk(['migrate'], { DATA_DIR: dataDir }), /already running/);
    const url = embeddedServerOf(dataDir).url();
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
    const { pid, url } = embeddedServerOf(dataDir);
    const databaseUrl = url();
    const lock = leftovers.add(await holdLock(databaseUrl, END_OF_IMPORT));
    const importId = await beginImport(admin);
    const writer = leftovers.add(keepWriting(admin));
    await Promise.all([lock.reached(), writer.progresses()]);
    process.kill(pid, 'SIGKILL');
    await eventually(() => embeddedServerOf(dataDir).pid !== pid);
    await writer.progresses();
    await writer.stop();
    await expectWhole(new Kutuk({ ...server, databaseUrl }), admin, importId, writer.acknowledged);
  });

  it('recovers after the service and its database were both killed', async () => {
    await write();
    const { pid } = embeddedServerOf(dataDir);
    server.child.kill('SIGSTOP');
    process.kill(pid, 'SIGKILL');
    await server.kill();
    server = await leftovers.embedded(dataDir);
    await expectNothingLost();
  });

  it('leaves no database running after kill -9', async () => {
    await write();
    await server.kill();
    await eventually(() => !existsSync(pidFile));
    server = await leftovers.embedded(dataDir);
    await expectNothingLost();
  });

  it('finishes a request that is under way on SIGTERM, and then stops the database', async () => {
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
  });
});
