import { setTimeout } from 'node:timers/promises';
import type { Progress, ReportProgress } from './import-types.js';

const INTERVAL_MS = 300;
/** The time left is estimated only after this share is done, because the pace before it is unreliable. */
const ESTIMATE_FROM = 0.02;

/** The import was cancelled or changed, or another run of the job has finished it. */
export class NoLongerWanted extends Error {}

export interface Watch {
  /** Aborts when the process must stop, or the work is no longer wanted. */
  readonly signal: AbortSignal;
  readonly report: ReportProgress;
}

/**
 * Runs `work`, and meanwhile hands its progress to `save`, which says whether the work is still wanted.
 * `save` must use a connection of its own, as the work's transaction shows nothing until it commits.
 */
export async function watched(
  stopping: AbortSignal,
  save: (progress: Progress | null) => Promise<boolean>,
  work: (watch: Watch) => Promise<void>,
): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const stop = (): void => controller.abort(stopping.reason);
  let progress: Progress | null = null;
  let phaseStart = performance.now();

  const report: ReportProgress = (phase, rows, share) => {
    signal.throwIfAborted();
    if (phase !== progress?.phase) phaseStart = performance.now();
    const seconds = (performance.now() - phaseStart) / 1000;
    const secondsLeft = share > ESTIMATE_FROM ? Math.ceil((seconds * (1 - share)) / share) : null;
    progress = { phase, rows, share, secondsLeft };
  };

  async function keepSaving(): Promise<void> {
    while (await setTimeout(INTERVAL_MS, true, { signal }).catch(() => false)) {
      // A failed save is ignored. If the database is down, the work itself will fail.
      if (!(await save(progress).catch(() => true))) controller.abort(new NoLongerWanted());
    }
  }

  stopping.throwIfAborted();
  stopping.addEventListener('abort', stop);
  const saving = keepSaving();
  try {
    await work({ signal, report });
  } catch (error) {
    if (!(error instanceof NoLongerWanted || signal.reason instanceof NoLongerWanted)) throw error;
  } finally {
    stopping.removeEventListener('abort', stop);
    controller.abort();
    await saving;
  }
}
