// When all processors are busy, requests go before jobs. Otherwise none of this has any effect.
// It works on Linux alone, which keeps a priority for each thread and shows its processes in /proc.
import { AsyncLocalStorage } from 'node:async_hooks';
import { readFileSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { getPriority, setPriority } from 'node:os';
import type pg from 'pg';

const BACKGROUND = 15;

const background = new AsyncLocalStorage<true>();

/** Marks all that `work` starts as a job's. */
export function inBackground<T>(work: () => T): T {
  return background.run(true, work);
}

export function isInBackground(): boolean {
  return background.getStore() === true;
}

/** Lowers the calling thread's priority. */
export function yieldToRequests(): void {
  if (process.platform !== 'linux') return;
  try {
    setPriority(Math.max(BACKGROUND, getPriority()));
  } catch {
    // A sandbox may forbid it, and the work is as right without.
  }
}

/**
 * Lowers the priority of the PostgreSQL process behind a connection, if that runs on this machine and may be
 * changed, as the embedded server's may. There is no way back up, so the connection must be ended after use.
 */
export function yieldDatabaseProcess(client: pg.ClientBase): boolean {
  const { processID, connection } = client as unknown as {
    processID: number;
    connection: { stream: Socket };
  };
  const { localAddress, localPort } = connection.stream;
  try {
    // A remote server's process id names some other process here. The title shows whom a process serves.
    if (!readFileSync(`/proc/${processID}/cmdline`, 'utf8').includes(` ${localAddress}(${localPort})`))
      return false;
    setPriority(processID, Math.max(BACKGROUND, getPriority(processID)));
  } catch {
    return false;
  }
  try {
    // Each PostgreSQL process is a session of its own, and Linux may share time out by session first.
    writeFileSync(`/proc/${processID}/autogroup`, String(BACKGROUND));
  } catch {
    // Then this kernel does not.
  }
  return true;
}
