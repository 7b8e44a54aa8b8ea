import { Counter, Histogram } from 'prom-client';
import { isConnectionFault } from '../database/database-errors.js';
import type { DatabaseService } from '../database/database.service.js';
import { describeError, log } from '../logging/log.js';
import { registry } from '../metrics/registry.js';
import { type JobHandler, type JobType, NotYet } from './job.js';
import type { JobEntity } from './job.entity.js';

export const jobSeconds = new Histogram({
  name: 'kutuk_job_duration_seconds',
  help: 'Time of a job or schedule that ran to its end.',
  labelNames: ['name'],
  buckets: [0.05, 0.25, 1, 5, 15, 60, 180, 600, 1800],
  registers: [registry],
});

export const jobFailures = new Counter({
  name: 'kutuk_job_failures_total',
  help: 'Attempts at a job that ended in an error.',
  labelNames: ['name'],
  registers: [registry],
});

export interface Attempt {
  readonly row: JobEntity;
  readonly type: JobType<object>;
  readonly handler: JobHandler<object>;
  /** Aborts when the process must stop. */
  readonly stopping: AbortSignal;
  /** Aborts when another worker might take the job. */
  readonly lockLost: AbortSignal;
}

/** Runs a job once and keeps its outbox row in step. Throws when the job is to be delivered again. */
export async function attemptJob(database: DatabaseService, attempt: Attempt): Promise<void> {
  const { row, type, handler, stopping } = attempt;
  const { id, context, payload } = row;
  // The attempt is counted before the run, so that a job which crashes its worker also runs out of attempts.
  const [counted] = await database.query<{ attempts: number }>(
    context,
    'UPDATE jobs SET attempts = attempts + 1 WHERE id = $1 AND failed_at IS NULL RETURNING attempts',
    [id],
  );
  if (!counted) return;
  const facts = { job: type.name, jobId: id, tenantId: row.tenantId, attempt: counted.attempts };
  const stopTimer = jobSeconds.startTimer({ name: type.name });
  try {
    if (counted.attempts > type.attempts)
      throw new Error('The worker or the database stopped during each attempt');
    log.debug(facts, 'job started');
    await withEitherSignal(stopping, attempt.lockLost, (signal) => handler.run(context, payload, signal));
    await database.query(context, 'DELETE FROM jobs WHERE id = $1', [id]);
    log.info({ ...facts, ms: Math.round(stopTimer() * 1000) }, 'job done');
  } catch (error) {
    if (stopping.aborted || error instanceof NotYet) {
      await database.query(context, 'UPDATE jobs SET attempts = attempts - 1 WHERE id = $1', [id]);
      log[stopping.aborted ? 'info' : 'debug'](facts, 'job handed back');
      throw error;
    }
    jobFailures.inc({ name: type.name });
    log.error({ ...facts, error }, 'job failed');
    if (counted.attempts < type.attempts) throw error;
    await giveUp(database, attempt, error);
  }
}

async function giveUp(database: DatabaseService, { row, handler }: Attempt, cause: unknown): Promise<void> {
  const { type, message } = describeError(cause);
  try {
    await handler.giveUp?.(row.context, row.payload);
  } catch (error) {
    // After a database outage this is tried again. Any other error would only repeat, so it is just logged.
    if (isConnectionFault(error)) throw error;
    log.error({ error, job: row.name, jobId: row.id }, 'a failed job could not be wound up');
  }
  await database.query(row.context, 'UPDATE jobs SET failed_at = now(), failure = $2 WHERE id = $1', [
    row.id,
    `${type}: ${message}`,
  ]);
}

/** Used in place of `AbortSignal.any`, which would leak memory for every job on these long-lived signals. */
async function withEitherSignal(
  first: AbortSignal,
  second: AbortSignal,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const either = new AbortController();
  const abort = (): void => either.abort(first.reason ?? second.reason);
  if (first.aborted || second.aborted) abort();
  for (const signal of [first, second]) signal.addEventListener('abort', abort);
  try {
    await work(either.signal);
  } finally {
    for (const signal of [first, second]) signal.removeEventListener('abort', abort);
  }
}
