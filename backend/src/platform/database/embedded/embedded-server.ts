import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import pg from 'pg';
import { Refusal } from '../../refusal.js';
import { Cluster, SUPERUSER } from './cluster.js';
import { claimFolder, FolderInUse } from './ownership.js';
import { launchAsChild, type Launcher, launchWithPgCtl } from './server-process.js';
import { Supervisor, waitUntilReady } from './supervisor.js';
import { serverSettings } from './tuning.js';

const DATABASE = 'kutuk';

export interface EmbeddedServerOptions {
  /** The server keeps `postgres/`, `postgres.log` and `owner.sock` in this folder. */
  dataDir: string;
  password: string;
  /** A folder of PostgreSQL's programs, in place of the packaged ones. */
  binDir?: string;
  /** How the server is started. Tests use it to run Windows' way on Linux. */
  launcher?: Launcher;
  /** False turns fsync off, for tests. */
  durable?: boolean;
  /** Called when the server has died and is started again. */
  onTrouble?: (message: string) => void;
}

export interface EmbeddedServer {
  /** A superuser's connection string. It stays valid when the server is started again. */
  url: string;
  stop(): Promise<void>;
}

/** Starts the folder's PostgreSQL on a free loopback port, and keeps it running. Refuses a folder in use. */
export async function startEmbeddedServer(options: EmbeddedServerOptions): Promise<EmbeddedServer> {
  const { dataDir, password, binDir, durable = true, onTrouble = (): void => undefined } = options;
  const launcher = options.launcher ?? (process.platform === 'win32' ? launchWithPgCtl : launchAsChild);
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const port = await freePort();
  const release = await claimFolder(dataDir, port);

  let supervisor: Supervisor | undefined;
  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> => (stopped ??= Promise.resolve(supervisor?.stop()).finally(release));
  try {
    const cluster = new Cluster(dataDir, binDir);
    await cluster.initialise(password, durable);
    const maintenanceUrl = connectionString(password, port, 'postgres');
    const settings = { ...serverSettings(durable), port: String(port) };
    supervisor = new Supervisor(cluster, launcher, settings, maintenanceUrl, onTrouble);
    await supervisor.start();
    await createDatabase(maintenanceUrl);
  } catch (error) {
    await stop();
    throw error;
  }
  return { url: connectionString(password, port, DATABASE), stop };
}

/** For commands that run beside the service: joins its server if that runs, and otherwise starts one. */
export async function reachEmbeddedServer(options: EmbeddedServerOptions): Promise<EmbeddedServer> {
  try {
    return await startEmbeddedServer(options);
  } catch (error) {
    if (!(error instanceof FolderInUse)) throw error;
    const url = connectionString(options.password, error.owner.port, DATABASE);
    const deadline = Date.now() + 60_000;
    if (!(await waitUntilReady(url, () => Date.now() < deadline))) {
      throw new Refusal(`The database of the running Kütük (process ${error.owner.pid}) does not answer.`);
    }
    return { url, stop: () => Promise.resolve() };
  }
}

/** Sets the superuser's password without the former one. Refuses a folder in use. */
export async function setEmbeddedPassword({
  dataDir,
  password,
  binDir,
}: EmbeddedServerOptions): Promise<void> {
  const release = await claimFolder(dataDir, await freePort());
  try {
    const cluster = new Cluster(dataDir, binDir);
    await cluster.clearRemains();
    await cluster.setPassword(password, serverSettings(true));
  } finally {
    await release();
  }
}

function connectionString(password: string, port: number, database: string): string {
  return `postgres://${SUPERUSER}:${encodeURIComponent(password)}@127.0.0.1:${port}/${database}`;
}

async function createDatabase(maintenanceUrl: string): Promise<void> {
  const client = new pg.Client(maintenanceUrl);
  await client.connect();
  try {
    const { rowCount } = await client.query('SELECT FROM pg_database WHERE datname = $1', [DATABASE]);
    if (!rowCount) await client.query(`CREATE DATABASE ${DATABASE}`);
  } finally {
    await client.end();
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
