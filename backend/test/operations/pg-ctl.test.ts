import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startEmbeddedServer } from '../../src/platform/database/embedded/embedded-server.js';
import { launchWithPgCtl } from '../../src/platform/database/embedded/server-process.js';
import { eventually, runSql } from '../support/index.js';
import { Leftovers } from './support.js';

const leftovers = new Leftovers();
afterAll(leftovers.clear);

it('starts, watches and stops the database through pg_ctl, as on Windows', async () => {
  const dataDir = leftovers.folder();
  const pidFile = join(dataDir, 'postgres/data/postmaster.pid');
  const pid = () => Number.parseInt(readFileSync(pidFile, 'utf8'));
  const options = { dataDir, password: 'secret', durable: false, launcher: launchWithPgCtl };
  const server = leftovers.add(await startEmbeddedServer(options));

  const first = pid();
  process.kill(first, 'SIGQUIT');
  await eventually(() => pid() !== first);
  expect(await eventually(() => runSql(server.url, 'SHOW max_connections'))).toEqual([
    { max_connections: '300' },
  ]);

  await server.stop();
  expect(existsSync(pidFile)).toBe(false);
});
