import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Addresses, Kutuk, OPERATOR_EMAIL, PASSWORD } from './kutuk.js';
import { createDatabase, scratchFolder } from './postgres.js';

export const MAIN = fileURLToPath(new URL('../../dist/main.js', import.meta.url));

interface ServerOptions {
  /** The built command of another version. */
  main?: string;
  command?: 'start' | 'api' | 'worker';
  /** Settings. Nothing is inherited from the test's own environment; an empty value unsets one. */
  env?: Record<string, string>;
  /** Another process, whose database and keys this one shares. It may have been killed. */
  beside?: Pick<Addresses, 'databaseUrl' | 'dataDir'>;
}

export class KutukProcess extends Kutuk {
  constructor(
    addresses: Addresses,
    readonly child: ChildProcess,
    /** What the process has written to standard output. */
    readonly printed: () => string,
    private readonly cleanUp: () => Promise<void>,
  ) {
    super(addresses);
  }

  /** Ends the process and keeps its data. */
  async kill(signal: NodeJS.Signals = 'SIGKILL') {
    if (this.child.exitCode !== null || this.child.signalCode !== null) return;
    this.child.kill(signal);
    await once(this.child, 'exit');
  }

  /** Ends the process, and removes the data that it made. Stop those beside it first. */
  async stop() {
    await this.kill();
    await this.cleanUp();
  }
}

/** Runs the built `kutuk` command on a free port, by default with a new database. */
export async function startKutuk({ main = MAIN, command = 'start', env = {}, beside }: ServerOptions = {}) {
  const database = beside ? undefined : await createDatabase();
  const databaseUrl = beside?.databaseUrl ?? database!.url;
  const dataDir = beside?.dataDir ?? scratchFolder();
  const logFile = join(dataDir, `${randomUUID()}.log`);
  const cleanUp = async () => {
    await database?.stop();
    if (!beside) rmSync(dataDir, { recursive: true, force: true });
  };

  const log = openSync(logFile, 'a');
  const settings = {
    PORT: '0',
    DATA_DIR: dataDir,
    DATABASE_URL: databaseUrl,
    OPERATOR_EMAIL,
    OPERATOR_PASSWORD: PASSWORD,
    // Other tests keep the machine busy, and would starve a job that gives way to them.
    ...(process.env.KUTUK_TEST_POSTGRES && { JOB_PRIORITY: 'normal' }),
  };
  const child = spawn(process.execPath, [main, command], {
    env: { PATH: process.env.PATH, ...settings, ...env },
    stdio: ['ignore', 'pipe', log],
  });
  closeSync(log);

  let printed = '';
  const url = await new Promise<string | undefined>((resolve) => {
    child.once('exit', () => resolve(undefined));
    child.stdout!.setEncoding('utf8').on('data', (text) => {
      const ready = /ready at (\S+)\n/.exec((printed += text));
      if (ready) resolve(ready[1]);
    });
  });
  if (url) return new KutukProcess({ url, databaseUrl, dataDir, logFile }, child, () => printed, cleanUp);
  const reason = readFileSync(logFile, 'utf8');
  await cleanUp();
  throw new Error(`kutuk ${command} did not start:\n${reason}`);
}
