// Lowers the priority of jobs, so that requests go first when all processors are busy.
// This works only on Linux, which keeps a priority for each thread and shows its processes in /proc.
import { AsyncLocalStorage } from 'node:async_hooks';
import { readFileSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { getPriority, setPriority } from 'node:os';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import type pg from 'pg';

const BACKGROUND = 15;
const JOB_PRIORITY = 'kutuk.jobPriority';

/** Applies the setting to this thread, and to the worker threads that it starts later. */
export function setJobPriority(priority: 'low' | 'normal'): void {
  setEnvironmentData(JOB_PRIORITY, priority);
}

const mayYield = (): boolean => process.platform === 'linux' && getEnvironmentData(JOB_PRIORITY) !== 'normal';

const background = new AsyncLocalStorage<true>();

/** Marks everything that `work` starts as background work. */
export function inBackground<T>(work: () => T): T {
  return background.run(true, work);
}

export function isInBackground(): boolean {
  return background.getStore() === true;
}

/** Lowers the calling thread's priority. */
export function yieldToRequests(): void {
  if (!mayYield()) return;
  try {
    setPriority(Math.max(BACKGROUND, getPriority()));
  } catch {
    // A container may forbid changing the priority. The work then runs at the normal priority.
  }
}

/**
 * Lowers the priority of the PostgreSQL process behind a connection, if that runs on this machine and may be
 * changed, as the embedded server's may. The priority cannot be raised again, so end the connection after use.
 */
export function yieldDatabaseProcess(client: pg.ClientBase): boolean {
  if (!mayYield()) return false;
  const { processID, connection } = client as unknown as {
    processID: number;
    connection: { stream: Socket };
  };
  const { localAddress, localPort } = connection.stream;
  try {
    // A remote server's process id belongs to an unrelated process here, so check that its title names our socket.
    if (!readFileSync(`/proc/${processID}/cmdline`, 'utf8').includes(` ${localAddress}(${localPort})`))
      return false;
    setPriority(processID, Math.max(BACKGROUND, getPriority(processID)));
  } catch {
    return false;
  }
  try {
    // Linux may divide processor time between sessions first, and each PostgreSQL process is its own session.
    writeFileSync(`/proc/${processID}/autogroup`, String(BACKGROUND));
  } catch {
    // This kernel does not group processes by session, so the priority set above is enough.
  }
  return true;
}
