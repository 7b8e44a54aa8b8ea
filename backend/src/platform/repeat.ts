import { log } from './logging/log.js';

export interface Repetition {
  /** Resolves once the turn that is under way has ended, so that the database can be closed after it. */
  stop(): Promise<void>;
}

/** Runs `work` now, and again after each pause. A turn that fails is logged as `failure`, and the next one follows. */
export function repeat(pauseMs: number, failure: string, work: () => Promise<unknown>): Repetition {
  let isStopped = false;
  let timer: NodeJS.Timeout | undefined;
  let turn = takeTurn();

  async function takeTurn(): Promise<void> {
    await work().catch((error: unknown) => log.warn({ error }, failure));
    if (!isStopped) timer = setTimeout(() => void (turn = takeTurn()), pauseMs).unref();
  }

  return {
    stop(): Promise<void> {
      isStopped = true;
      clearTimeout(timer);
      return turn;
    },
  };
}
