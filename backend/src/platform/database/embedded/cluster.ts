import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chownSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { Refusal } from '../../refusal.js';
import { type Account, clusterAccount, handOver, isOpenToOthers } from './account.js';
import { prepareBinaries } from './binaries.js';
import { programsVersion, requireSameVersion } from './versions.js';

export const SUPERUSER = 'postgres';
const LOG_LIMIT_BYTES = 5_000_000;
/** The first version with the built-in locale. */
const OLDEST_FOR_NEW_CLUSTERS = 17;

interface RunOptions {
  /** In its own process group the server does not get the terminal's Ctrl-C, so it runs until the application has stopped. */
  detached?: boolean;
  input?: string;
}

/** A user who may not look into the folder cannot tell, and must not take it for a new one. */
export function hasCluster(dataDir: string): boolean {
  try {
    return statSync(join(dataDir, 'postgres', 'data')).isDirectory();
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EACCES';
  }
}

/** PostgreSQL's files under a DATA_DIR, and the programs that work on them. */
export class Cluster {
  private readonly account?: Account;
  private readonly binaries: string;
  private readonly version: number;
  private readonly home: string;
  /** The path to `home` that PostgreSQL is given. It may use a file descriptor, to skip folders that it cannot enter. */
  private readonly homeForServer: string;
  private readonly logFile: string;
  /** Appears in the title of each of the server's processes. A copy of the folder gets a different one. */
  private readonly name: string;

  /** `binDir` holds other programs than the packaged ones. */
  constructor(dataDir: string, binDir?: string) {
    this.home = resolve(dataDir, 'postgres');
    this.account = clusterAccount(this.home);
    this.binaries = binDir ?? prepareBinaries(this.account, dataDir);
    this.version = programsVersion(this.binaries, this.account);
    if (hasCluster(dataDir)) requireSameVersion(join(this.home, 'data'), this.version);
    this.logFile = resolve(dataDir, 'postgres.log');
    mkdirSync(this.home, { recursive: true, mode: 0o700 });
    if (this.account) handOver(this.home, this.account);
    const shutOut = this.account && process.platform === 'linux' && !isOpenToOthers(dataDir);
    this.homeForServer = shutOut ? '/proc/self/fd/3' : this.home;
    const { dev, ino } = statSync(this.home, { bigint: true });
    this.name = `kutuk-${dev}-${ino}-db`;
    if ((statSync(this.logFile, { throwIfNoEntry: false })?.size ?? 0) > LOG_LIMIT_BYTES) {
      renameSync(this.logFile, `${this.logFile}.old`);
    }
  }

  /** Builds a new cluster beside its final place, so that an interrupted first start leaves no partial cluster. */
  async initialise(password: string, durable: boolean): Promise<void> {
    if (existsSync(join(this.home, 'data'))) return;
    if (this.version < OLDEST_FOR_NEW_CLUSTERS)
      throw new Refusal(`PostgreSQL ${this.version} cannot make a new DATA_DIR. Unset POSTGRES_BIN_DIR.`);
    for (const entry of readdirSync(this.home).filter((name) => name.startsWith('draft-'))) {
      rmSync(join(this.home, entry), { recursive: true, force: true, maxRetries: 10 });
    }
    const draft = `draft-${Date.now()}`;
    const passwordFile = join(this.home, `${draft}.password`);
    writeFileSync(passwordFile, password, { mode: 0o600 });
    try {
      if (this.account) chownSync(passwordFile, this.account.uid, this.account.gid);
      const initdb = this.run('initdb', [
        `--pgdata=${join(this.homeForServer, draft)}`,
        `--pwfile=${join(this.homeForServer, `${draft}.password`)}`,
        `--username=${SUPERUSER}`,
        ...['--auth=scram-sha-256', '--encoding=UTF8', '--no-instructions'],
        // The built-in locale is the same on every machine, so a moved DATA_DIR keeps valid indexes.
        ...['--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
        ...(durable ? [] : ['--no-sync']),
      ]);
      await this.finish(initdb, 'could not be set up');
    } finally {
      rmSync(passwordFile, { force: true });
    }
    renameSync(join(this.home, draft), join(this.home, 'data'));
  }

  spawnServer(settings: Record<string, string>): ChildProcess {
    return this.run('postgres', [...this.dataOption, ...this.serverOptions(settings)], { detached: true });
  }

  /** Returns the server's process id. It waits as long as the recovery after a crash may take. */
  async startWithPgCtl(settings: Record<string, string>): Promise<number> {
    const options = this.serverOptions(settings).join(' ');
    const args = ['start', '--wait', '--timeout=3600', ...this.dataOption, '-o', options];
    await this.finish(this.run('pg_ctl', args, { detached: true }), 'did not start');
    const pid = this.serverPid();
    if (!pid) throw this.failure('did not start');
    return pid;
  }

  serverPid(): number | undefined {
    try {
      return Number.parseInt(readFileSync(this.pidFile, 'utf8'));
    } catch {
      return undefined;
    }
  }

  /** Single-user mode asks for no password and opens no port. The server must be stopped. */
  async setPassword(password: string, settings: Record<string, string>): Promise<void> {
    const options = this.serverOptions({ ...settings, exit_on_error: 'on' });
    const args = ['--single', ...this.dataOption, ...options, 'postgres'];
    const input = `ALTER ROLE ${SUPERUSER} PASSWORD ${pg.escapeLiteral(password)}\n`;
    await this.finish(this.run('postgres', args, { input }), 'did not take the new password');
  }

  /** Ends whatever a killed run left of this folder's server. Only the folder's owner may call it. */
  async clearRemains(): Promise<void> {
    if (!existsSync(this.pidFile)) return;
    if (process.platform !== 'linux') return this.stopWithPgCtl();
    for (let waited = 0, pids = this.processes(); pids.length > 0; pids = this.processes(), waited += 50) {
      if (waited > 30_000) throw this.failure('of an earlier run does not stop');
      // SIGQUIT is PostgreSQL's immediate shutdown. The next start replays the log, and loses no commit.
      for (const pid of pids) signal(pid, 'SIGQUIT');
      await sleep(50);
    }
    // The id in the pid file may now belong to another process, which PostgreSQL would mistake for a running server.
    rmSync(this.pidFile, { force: true });
  }

  async stopWithPgCtl(): Promise<void> {
    await once(this.run('pg_ctl', ['stop', '-m', 'fast', ...this.dataOption]), 'exit');
  }

  failure(what: string): Refusal {
    const lines = readFileSync(this.logFile, 'utf8').trim().split('\n').slice(-8);
    const cause = lines.findLast((line) => /FATAL|PANIC|error/.test(line)) ?? lines.at(-1);
    return new Refusal(`The embedded PostgreSQL ${what}: ${cause} (see ${this.logFile})`);
  }

  private get pidFile(): string {
    return join(this.home, 'data', 'postmaster.pid');
  }

  private get dataOption(): string[] {
    return ['-D', join(this.homeForServer, 'data')];
  }

  private serverOptions(settings: Record<string, string>): string[] {
    const options = Object.entries({ ...settings, cluster_name: this.name });
    return options.flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  }

  private async finish(program: ChildProcess, failure: string): Promise<void> {
    const [code] = (await once(program, 'exit')) as [number | null];
    if (code !== 0) throw this.failure(failure);
  }

  private processes(): number[] {
    const title = new RegExp(`^postgres: ${this.name}: |\0cluster_name=${this.name}\0`);
    const isOurs = (pid: string): boolean => {
      try {
        return title.test(readFileSync(`/proc/${pid}/cmdline`, 'latin1'));
      } catch {
        return false;
      }
    };
    return readdirSync('/proc')
      .filter((entry) => /^\d+$/.test(entry) && isOurs(entry))
      .map(Number);
  }

  private run(program: string, args: string[], { detached, input }: RunOptions = {}): ChildProcess {
    const { PATH, SystemRoot, ComSpec } = process.env;
    const log = openSync(this.logFile, 'a', 0o600);
    const home = this.homeForServer === this.home ? [] : [openSync(this.home, 'r')];
    try {
      const child = spawn(join(this.binaries, program), args, {
        ...this.account,
        cwd: this.binaries,
        env: { PATH, SystemRoot, ComSpec, LC_ALL: 'C' },
        stdio: [input ? 'pipe' : 'ignore', log, log, ...home],
        detached,
        windowsHide: true,
      });
      // A program that ends before it has read its input says why in the log.
      child.stdin?.on('error', () => undefined).end(input);
      return child;
    } finally {
      for (const descriptor of [log, ...home]) closeSync(descriptor);
    }
  }
}

function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}
