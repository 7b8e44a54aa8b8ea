import { setTimeout } from 'node:timers/promises';
import { NotYet } from '../../platform/queue/job.js';

const POLL_EVERY_MS = 1000;

/** Runs `work` until `isOutdated` says so, and then stops it and throws `NotYet`. */
export async function unlessOutdated<Result>(
  stopping: AbortSignal,
  isOutdated: () => Promise<boolean>,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const watch = new AbortController();
  const signal = AbortSignal.any([stopping, watch.signal]);
  async function poll(): Promise<void> {
    while (await setTimeout(POLL_EVERY_MS, true, { signal }).catch(() => false)) {
      // A failed check is ignored. If the database is down, the work fails with its own error.
      if (await isOutdated().catch(() => false)) watch.abort(new NotYet());
    }
  }

  const polling = poll();
  try {
    return await work(signal);
  } catch (error) {
    throw watch.signal.aborted ? watch.signal.reason : error;
  } finally {
    watch.abort();
    await polling;
  }
}
