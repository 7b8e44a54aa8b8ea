import { log } from './logging/log.js';

export interface Repetition {
  /** Resolves once the current run has ended, so that the database can be closed after it. */
  stop(): Promise<void>;
}

/** Runs `work` now, and again after each pause. A failed run is logged as `failure`, and does not stop the next. */
export function repeat(pauseMs: number, failure: string, work: () => Promise<unknown>): Repetition {
  let isStopped = false;
  let timer: NodeJS.Timeout | undefined;
  let turn = runOnce();

  async function runOnce(): Promise<void> {
    await work().catch((error: unknown) => log.warn({ error }, failure));
    if (!isStopped) timer = setTimeout(() => void (turn = runOnce()), pauseMs).unref();
  }

  return {
    stop(): Promise<void> {
      isStopped = true;
      clearTimeout(timer);
      return turn;
    },
  };
}
