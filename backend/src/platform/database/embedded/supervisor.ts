import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { settlesWithin } from '../../deadline.js';
import { Refusal } from '../../refusal.js';
import type { Cluster } from './cluster.js';

const WRONG_PASSWORD = '28P01';
const LAST_CLIENTS_MS = 1000;

/** Keeps one cluster's server running, on one port, until it is told to stop. */
export class Supervisor {
  private server?: ChildProcess;
  private stopping = false;
  private reviving?: Promise<void>;

  constructor(
    private readonly cluster: Cluster,
    private readonly settings: Record<string, string>,
    private readonly url: string,
    private readonly report: (message: string) => void,
  ) {}

  async start(): Promise<void> {
    await this.cluster.clearRemains();
    if (this.stopping) return;
    const server = (this.server = this.cluster.spawnServer(this.settings));
    await once(server, 'spawn');
    stopWhenWeDie(server);
    if (!(await waitUntilReady(this.url, () => isRunning(server))))
      throw this.cluster.failure('did not start');
    server.once('exit', () => void (this.reviving = this.revive()));
  }

  async stop(): Promise<void> {
    this.stopping = true;
    if (this.server && isRunning(this.server)) await this.shutDown(this.server);
    await this.reviving;
  }

  private async shutDown(server: ChildProcess): Promise<void> {
    const exited = once(server, 'exit');
    if (process.platform === 'win32') await this.cluster.stopWithPgCtl();
    else {
      // A pool counts as closed before its connections are. SIGTERM waits for them, and SIGINT cuts off the rest.
      server.kill('SIGTERM');
      if (!(await settlesWithin(LAST_CLIENTS_MS, exited))) server.kill('SIGINT');
    }
    await exited;
  }

  private async revive(): Promise<void> {
    let problem = 'The embedded PostgreSQL has stopped.';
    for (let pause = 100; !this.stopping; pause = Math.min(pause * 2, 5000)) {
      this.report(`${problem} Starting it again.`);
      await sleep(pause);
      try {
        return await this.start();
      } catch (error) {
        problem = (error as Error).message;
      }
    }
  }
}

/** Polls until the server takes a connection. False if `keepWaiting` ends first. */
export async function waitUntilReady(url: string, keepWaiting: () => boolean): Promise<boolean> {
  while (keepWaiting()) {
    const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
    client.on('error', () => undefined);
    try {
      await client.connect();
      await client.end();
      return true;
    } catch (error) {
      if (error instanceof pg.DatabaseError && error.code === WRONG_PASSWORD) {
        throw new Refusal(
          'The embedded database refuses the password in DATA_DIR. Put back the secrets that were made with it.',
        );
      }
      await sleep(30);
    }
  }
  return false;
}

function isRunning(child: ChildProcess): boolean {
  return child.pid !== undefined && child.exitCode === null && child.signalCode === null;
}

/** A shell waits on a pipe from us. The pipe closes even on `kill -9`, and then the shell stops the server. */
function stopWhenWeDie(server: ChildProcess): void {
  if (process.platform === 'win32') return;
  const watchdog = spawn('/bin/sh', ['-c', 'read -r _; kill -INT "$0"', String(server.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  watchdog.on('error', () => undefined);
  server.once('exit', () => watchdog.kill('SIGKILL'));
}
