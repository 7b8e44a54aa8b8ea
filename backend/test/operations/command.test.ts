import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sharedKutuk } from '../support/index.js';
import { expectRefusal, freePort, Leftovers, runKutuk } from './support.js';

const leftovers = new Leftovers();
afterAll(leftovers.clear);

it('explains every command', async () => {
  const { stdout } = await runKutuk(['--help'], {});
  for (const command of [
    'start',
    'api',
    'worker',
    'migrate',
    'backup',
    'restore',
    'import',
    'doctor',
    'rotate-key',
    'reset-database-password',
    'recover-operator',
    'recover-admin',
  ]) {
    expect(stdout).toMatch(new RegExp(`^  ${command}\\b.* {2}[A-Z]`, 'm'));
  }
});

it.each([
  [{ PORT: 'eighty' }, /PORT must be a whole number/],
  [{ DATABASE_URL: 'mysql://user:hunter2@localhost/db' }, /DATABASE_URL must be a URL/],
  [{ TLS_CERT_FILE: 'missing.pem', TLS_KEY_FILE: 'missing.pem' }, /TLS_CERT_FILE cannot be read/],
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
