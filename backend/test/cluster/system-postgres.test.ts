import { chownSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serverAccount } from '../../src/platform/database/embedded/account.js';
import { startEmbeddedServer } from '../../src/platform/database/embedded/embedded-server.js';
import { contentsOf, expectRefusal, Leftovers, runKutuk } from '../operations/support.js';
import { makeCertificate, writeCertificate } from '../support/certificates.js';
import { eventually, runSql, validNationalId } from '../support/index.js';
import { startSystemPostgres, systemPostgresBin } from './servers.js';

const leftovers = new Leftovers();
afterAll(leftovers.clear);

// The system's server stands where an embedded one would, so that the last test finds a folder of another version.
const dataDir = leftovers.folder();
let postgres: Awaited<ReturnType<typeof startSystemPostgres>>;

beforeAll(async () => {
  mkdirSync(join(dataDir, 'postgres'));
  postgres = leftovers.add(await startSystemPostgres(join(dataDir, 'postgres')));
});

it('explains why sslmode=require fails on a private certificate, and connects with a CA file', async () => {
  const { TLS_CERT_FILE, TLS_KEY_FILE } = writeCertificate(leftovers.folder(), await makeCertificate());
  const account = serverAccount();
  if (account) chownSync(TLS_KEY_FILE, account.uid, account.gid);
  for (const setting of [
    `ssl_cert_file = '${TLS_CERT_FILE}'`,
    `ssl_key_file = '${TLS_KEY_FILE}'`,
    'ssl = on',
  ])
    await postgres.asSuperuser(`ALTER SYSTEM SET ${setting}`);
  await postgres.asSuperuser('SELECT pg_reload_conf()');
  const url = await postgres.createDatabase('town');
  await eventually(() => runSql(`${url}?sslmode=no-verify`, 'SELECT'));

  const env = { DATA_DIR: leftovers.folder(), DATABASE_URL: `${url}?sslmode=require` };
  expectRefusal(await runKutuk(['migrate'], env), /sslmode=require verifies .* DATABASE_CA_FILE/);
  expectRefusal(
    await runKutuk(['migrate'], { ...env, DATABASE_CA_FILE: `${TLS_CERT_FILE}.missing` }),
    /Check DATABASE_CA_FILE/,
  );
  expect(await runKutuk(['migrate'], { ...env, DATABASE_CA_FILE: TLS_CERT_FILE })).toMatchObject({
    code: 0,
    stderr: '',
  });
});

it('refuses a data folder of another major version, and moves it with a backup', async () => {
  await postgres.stop();
  const former = { DATA_DIR: dataDir, POSTGRES_BIN_DIR: systemPostgresBin()! };
  expect(await runKutuk(['reset-database-password'], former)).toMatchObject({ code: 0, stderr: '' });
  const server = await leftovers.embedded(dataDir, former);
  const { admin } = await server.createTenant();
  await admin.post('/citizens', {
    givenName: 'Çağla',
    familyName: 'Eskioğlu',
    nationalId: validNationalId(1),
  });
  const citizens = (await contentsOf(server.databaseUrl)).rows['public.citizens'];
  await server.kill('SIGINT');

  expectRefusal(
    await runKutuk(['start'], { DATA_DIR: dataDir }),
    /written by PostgreSQL \d+.*POSTGRES_BIN_DIR/,
  );

  const file = join(leftovers.folder(), 'upgrade.backup');
  expect(await runKutuk(['backup', file], former)).toMatchObject({ code: 0, stderr: '' });
  const newDir = leftovers.folder();
  const restored = await runKutuk(['restore', file, '--key', join(dataDir, 'secrets/master-key')], {
    DATA_DIR: newDir,
  });
  expect(restored).toMatchObject({ code: 0, stderr: '' });

  const password = readFileSync(join(newDir, 'secrets/database-password'), 'utf8').trim();
  const { url } = leftovers.add(await startEmbeddedServer({ dataDir: newDir, password }));
  expect(citizens).toEqual([expect.stringContaining('Eskioğlu')]);
  expect((await contentsOf(url)).rows['public.citizens']).toEqual(citizens);
});
