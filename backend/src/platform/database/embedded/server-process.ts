import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { settlesWithin } from '../../deadline.js';
import type { Cluster } from './cluster.js';

const LAST_CLIENTS_MS = 1000;
const WATCH_EVERY_MS = 200;

/** One run of a cluster's server. */
export interface ServerProcess {
  readonly exited: Promise<unknown>;
  isRunning(): boolean;
  stop(): Promise<void>;
}

export type Launcher = (cluster: Cluster, settings: Record<string, string>) => Promise<ServerProcess>;

export const launchAsChild: Launcher = async (cluster, settings) => {
  const child = cluster.spawnServer(settings);
  await once(child, 'spawn');
  stopWhenWeDie(child);
  const exited = new Promise((resolve) => child.once('exit', resolve));
  return {
    exited,
    isRunning: () => child.exitCode === null && child.signalCode === null,
    async stop(): Promise<void> {
      // A pool counts as closed before its connections are. SIGTERM waits for them, and SIGINT cuts off the rest.
      child.kill('SIGTERM');
      if (!(await settlesWithin(LAST_CLIENTS_MS, exited))) child.kill('SIGINT');
      await exited;
    },
  };
};

/**
 * On Windows, PostgreSQL refuses to run with an administrator's rights, and only `pg_ctl` drops them.
 * The server is then no child of ours, so it is watched by its process id.
 */
export const launchWithPgCtl: Launcher = async (cluster, settings) => {
  const pid = await cluster.startWithPgCtl(settings);
  const isRunning = (): boolean => cluster.serverPid() === pid && isAlive(pid);
  const exited = (async (): Promise<void> => {
    while (isRunning()) await sleep(WATCH_EVERY_MS);
  })();
  return {
    exited,
    isRunning,
    async stop(): Promise<void> {
      await cluster.stopWithPgCtl();
      await exited;
    },
  };
};

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** A shell waits on a pipe from us. The pipe closes even on `kill -9`, and then the shell stops the server. */
function stopWhenWeDie(server: ChildProcess): void {
  const watchdog = spawn('/bin/sh', ['-c', 'read -r _; kill -INT "$0"', String(server.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  watchdog.on('error', () => undefined);
  server.once('exit', () => watchdog.kill('SIGKILL'));
}
