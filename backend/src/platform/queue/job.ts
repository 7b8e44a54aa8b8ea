import type { Localized } from '@kutuk/locale/language';
import type { Context } from '../access/context.js';

export const QUEUES = ['light', 'heavy'] as const;
export type QueueName = (typeof QUEUES)[number];

/** A kind of job, typed with its payload. A payload holds ids, never personal values. */
export interface JobType<Payload> {
  readonly name: string;
  /** A tenant runs one `heavy` job of a kind at a time, so that it cannot fill the queue. */
  readonly queue: QueueName;
  readonly attempts: number;
  /** This is never set. It exists so that TypeScript can infer the payload's type. */
  readonly payload?: Payload;
}

const jobNames = new Set<string>();

export function definedJobNames(): ReadonlySet<string> {
  return jobNames;
}

export function defineJob<Payload extends object>(
  name: string,
  queue: QueueName,
  attempts = 3,
): JobType<Payload> {
  jobNames.add(name);
  return { name, queue, attempts };
}

/** A handler throws this to run again in a moment. It does not count as an attempt or a failure. */
export class NotYet extends Error {}

export interface JobHandler<Payload> {
  /**
   * Runs at least once, and again after a crash, so it must be safe to repeat.
   * The signal aborts when the process must stop; the job then runs again later.
   */
  run(ctx: Context, payload: Payload, signal: AbortSignal): Promise<void>;
  /** Called once the last attempt has failed, to tell the user. */
  giveUp?(ctx: Context, payload: Payload): Promise<void>;
  /** Set this if `giveUp` leaves nothing to retry. The operator then sees this text, and cannot retry the job. */
  readonly whyNoRetry?: Localized;
}

export interface Schedule {
  readonly everySeconds: number;
  /** Whether it also runs for the operators' own tenant. */
  readonly withInstallation: boolean;
  readonly run: (ctx: Context) => Promise<unknown>;
}
