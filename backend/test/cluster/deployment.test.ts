import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { SETTING_NAMES } from '../../src/platform/config/settings.js';

const docker = (path: string) => fileURLToPath(new URL(`../../../docker/${path}`, import.meta.url));
const analyze = (...args: string[]) =>
  spawnSync('systemd-analyze', [...args, docker('systemd/kutuk.service')], { encoding: 'utf8' });

it('has a systemd unit that is valid and confined', () => {
  // A misspelt directive is only reported, and does not change the exit code.
  expect(analyze('verify')).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('kutuk.service'),
  });
  expect(analyze('security', '--offline=true', '--threshold=25')).toMatchObject({ status: 0 });
});

it('passes every setting that applies to a container through Compose', () => {
  const compose = readFileSync(docker('compose.yaml'), 'utf8');
  expect(SETTING_NAMES.filter((name) => !compose.includes(`    ${name}: `)).sort()).toEqual(
    [
      // The image fixes these, and the stop's grace period depends on the last.
      ...['PORT', 'HOST', 'DATA_DIR', 'DRAIN_SECONDS'],
      // These are for another database than Compose's own.
      ...['POSTGRES_BIN_DIR', 'DATABASE_APP_URL', 'DATABASE_SANDBOX_URL', 'DATABASE_CA_FILE'],
      'NEW_MASTER_KEY',
    ].sort(),
  );
});
