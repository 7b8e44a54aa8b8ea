import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { Refusal } from '../../refusal.js';
import type { Cluster } from './cluster.js';
import type { Launcher, ServerProcess } from './server-process.js';

const WRONG_PASSWORD = '28P01';

export const LOST_PASSWORD_ADVICE =
  'Put the right file back, or stop Kütük and run `kutuk reset-database-password`, which loses no data.';

/** Keeps one cluster's server running, on one port, until it is told to stop. */
export class Supervisor {
  private server?: ServerProcess;
  private stopping = false;
  private reviving?: Promise<void>;

  constructor(
    private readonly cluster: Cluster,
    private readonly launch: Launcher,
    private readonly settings: Record<string, string>,
    private readonly url: string,
    private readonly report: (message: string) => void,
  ) {}

  async start(): Promise<void> {
    await this.cluster.clearRemains();
    if (this.stopping) return;
    const server = (this.server = await this.launch(this.cluster, this.settings));
    // A stop that came during the launch did not know this server yet.
    if (this.stopping) return server.stop();
    if (!(await waitUntilReady(this.url, () => server.isRunning())))
      throw this.cluster.failure('did not start');
    void server.exited.then(() => void (this.reviving = this.revive()));
  }

  async stop(): Promise<void> {
    this.stopping = true;
    if (this.server?.isRunning()) await this.server.stop();
    await this.reviving;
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
          `The embedded database refuses the password in DATA_DIR/secrets/database-password. ${LOST_PASSWORD_ADVICE}`,
        );
      }
      await sleep(30);
    }
  }
  return false;
}
