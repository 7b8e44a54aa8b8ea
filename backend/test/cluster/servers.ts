import { type ChildProcess, execFileSync, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serverAccount } from '../../src/platform/database/embedded/account.js';
import { freePort } from '../operations/support.js';
import { eventually, runSql } from '../support/index.js';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
const DEBIAN_PGBOUNCER = '/usr/sbin/pgbouncer';
const DEBIAN_NGINX = '/usr/sbin/nginx';

/** Runs one of the system's servers for a test. After `stop`, `start` brings it back on the same port. */
async function runServer(program: string, args: string[], isUp: () => unknown, options: SpawnOptions = {}) {
  let child: ChildProcess;
  const server = {
    async start() {
      child = spawn(program, args, { stdio: 'ignore', ...options });
      await once(child, 'spawn').catch(() => {
        throw new Error(
          `${program} is missing. On Debian: apt-get install postgresql redis-server nginx-light prometheus pgbouncer`,
        );
      });
      await eventually(isUp);
    },
    async stop(signal: NodeJS.Signals = 'SIGINT') {
      if (child.exitCode !== null || child.signalCode !== null) return;
      child.kill(signal);
      await once(child, 'exit');
    },
  };
  await server.start();
  return server;
}

/** The programs of the oldest PostgreSQL that Debian's packages have installed. */
export function systemPostgresBin() {
  const [oldest] = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES).sort() : [];
  return oldest && join(DEBIAN_POSTGRES, oldest, 'bin');
}

export async function startSystemPostgres(folder: string) {
  const program = (name: string) => join(systemPostgresBin() ?? '', name);
  const account = serverAccount();
  if (account) chownSync(folder, account.uid, account.gid);
  const options = { ...account, cwd: folder };
  const [data, port] = [join(folder, 'data'), await freePort()];
  writeFileSync(join(folder, 'password'), 'superuser', { mode: 0o644 });
  const setUp = [
    '-U',
    'postgres',
    '--pwfile=password',
    '--auth=scram-sha-256',
    '-E',
    'UTF8',
    '--locale=C.UTF-8',
  ];
  execFileSync(program('initdb'), ['-D', data, '--no-sync', ...setUp], options);

  const urlOf = (user: string, password: string, database: string) =>
    `postgres://${user}:${password}@127.0.0.1:${port}/${database}`;
  const asSuperuser = (sql: string) => runSql(urlOf('postgres', 'superuser', 'postgres'), sql);
  const args = ['-D', data, '-p', String(port), '-k', '', '-h', '127.0.0.1', '-N', '200', '-F'];
  const server = await runServer(program('postgres'), args, () => asSuperuser('SELECT'), options);
  return {
    ...server,
    urlOf,
    asSuperuser,
    /** A database whose owner is no superuser. */
    async createDatabase(name: string, rights = 'CREATEROLE') {
      await asSuperuser(`CREATE ROLE ${name} LOGIN ${rights} PASSWORD 'owner'`);
      await asSuperuser(`CREATE DATABASE ${name} OWNER ${name}`);
      return urlOf(name, 'owner', name);
    },
  };
}

/** Offers one database in both modes. It looks passwords up in PostgreSQL, as the superuser. */
export async function startPgBouncer(folder: string, databaseUrl: string) {
  const { port: serverPort, pathname, username, password } = new URL(databaseUrl);
  const [database, port] = [pathname.slice(1), await freePort()];
  const target = `host=127.0.0.1 port=${serverPort} dbname=${database}`;
  const settings = [
    ...['[databases]', `${database} = ${target}`, `shared = ${target} pool_mode=transaction`],
    ...['[pgbouncer]', 'listen_addr = 127.0.0.1', `listen_port = ${port}`, 'unix_socket_dir ='],
    ...['pool_mode = session', 'default_pool_size = 40'],
    ...['auth_type = scram-sha-256', 'auth_file = users.txt', 'auth_user = postgres'],
  ];
  writeFileSync(join(folder, 'pgbouncer.ini'), `${settings.join('\n')}\n`, { mode: 0o644 });
  writeFileSync(join(folder, 'users.txt'), '"postgres" "superuser"\n', { mode: 0o644 });
  const urlOf = (name: string) => `postgres://${username}:${password}@127.0.0.1:${port}/${name}`;
  const options = { ...serverAccount(), cwd: folder };
  const server = await runServer(
    DEBIAN_PGBOUNCER,
    ['pgbouncer.ini'],
    () => runSql(urlOf(database), 'SELECT'),
    options,
  );
  // SIGINT would wait for clients to leave.
  return { stop: () => server.stop('SIGTERM'), sessionUrl: urlOf(database), transactionUrl: urlOf('shared') };
}

/** It saves nothing, so it always comes back empty. */
export async function startRedis(folder: string) {
  const port = String(await freePort());
  const cli = (...args: string[]) =>
    execFileSync('redis-cli', ['-p', port, ...args], {
      env: { ...process.env, REDISCLI_AUTH: 'redis' },
      stdio: 'pipe',
    }).toString();
  const args = ['--port', port, '--bind', '127.0.0.1', '--requirepass', 'redis', '--save', ''];
  const server = await runServer('redis-server', args, () => cli('ping').includes('PONG'), { cwd: folder });
  return { ...server, cli, url: `redis://:redis@127.0.0.1:${port}` };
}

/** Serves one `location` block. It has nowhere to spool a body to, so a request that would be spooled fails. */
export async function startNginx(folder: string, location: string) {
  const address = `127.0.0.1:${await freePort()}`;
  const spools = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path spool;`,
  );
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; error_log error.log; events {}
     http { access_log access.log; ${spools.join(' ')} server { listen ${address}; ${location} } }`,
  );
  const url = `http://${address}`;
  const args = ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'];
  const server = await runServer(DEBIAN_NGINX, args, () => fetch(`${url}/health/live`));
  rmSync(join(folder, 'spool'), { recursive: true });
  return { ...server, url };
}

export async function startPrometheus(folder: string, config: object) {
  const address = `127.0.0.1:${await freePort()}`;
  writeFileSync(join(folder, 'prometheus.yml'), JSON.stringify(config));
  const api = async (path: string, parameters: Record<string, string> = {}) => {
    const answer: any = await (
      await fetch(`http://${address}/api/v1/${path}?${new URLSearchParams(parameters)}`)
    ).json();
    if (answer.status !== 'success') throw new Error(`${JSON.stringify(parameters)}: ${answer.error}`);
    return answer.data;
  };
  const args = [
    '--config.file=prometheus.yml',
    '--storage.tsdb.path=data',
    `--web.listen-address=${address}`,
  ];
  return { ...(await runServer('prometheus', args, () => api('labels'), { cwd: folder })), api };
}
