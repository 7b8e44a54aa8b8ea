import { setTimeout } from 'node:timers/promises';
import { isImporting } from '../../import/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { NotYet } from '../../platform/queue/job.js';

const LOOK_EVERY_MS = 1000;
/** Once a scan has been waited for so long it runs to its end, so that steady imports cannot put it off for ever. */
const PATIENCE_MS = 5 * 60_000;

/** Whether the scans up to this one would be out of date as soon as they end, and can wait. */
export async function shouldGiveWay(tx: Transaction, scanId: string): Promise<boolean> {
  const waiting = await tx.query<{ id: string; createdAt: Date }>(
    `SELECT id, created_at AS "createdAt" FROM duplicate_scans WHERE status = 'running'`,
  );
  if (waiting.some(({ createdAt }) => Date.now() - createdAt.getTime() > PATIENCE_MS)) return false;
  return waiting.some(({ id }) => id > scanId) || isImporting(tx);
}

/** Runs `work` until `isOutdated` says so, and then stops it and throws `NotYet`. */
export async function unlessOutdated<Result>(
  stopping: AbortSignal,
  isOutdated: () => Promise<boolean>,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const watch = new AbortController();
  const signal = AbortSignal.any([stopping, watch.signal]);
  async function keepLooking(): Promise<void> {
    while (await setTimeout(LOOK_EVERY_MS, true, { signal }).catch(() => false)) {
      // If the database is away, the work finds that out for itself.
      if (await isOutdated().catch(() => false)) watch.abort(new NotYet());
    }
  }

  const looking = keepLooking();
  try {
    return await work(signal);
  } catch (error) {
    throw watch.signal.aborted ? watch.signal.reason : error;
  } finally {
    watch.abort();
    await looking;
  }
}
