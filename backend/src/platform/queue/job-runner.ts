import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { DelayedError, type Job, type Worker } from 'bullmq';
import { IsNull, Not } from 'typeorm';
import { INSTALLATION_TENANT, systemContext } from '../access/context.js';
import { connect } from '../database/connections.js';
import { Database } from '../database/database.js';
import { Installation } from '../installation.js';
import { describeError, log, withRequestId } from '../logging/log.js';
import { Tenant } from '../tenancy/tenant.entity.js';
import { JobRow } from './job.entity.js';
import type { JobHandler, JobType, Schedule } from './job.js';
import { Jobs } from './jobs.js';
import { Queues } from './queues.js';

const RECONCILE_EVERY_MS = 5000;
const BUSY_TENANT_DELAY_MS = 300;

/** Runs the jobs and schedules, and puts back into BullMQ whatever it has lost. */
@Injectable()
export class JobRunner implements OnModuleDestroy {
  private readonly stopping = new AbortController();
  private workers: Worker[] = [];
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly database: Database,
    private readonly installation: Installation,
    private readonly jobs: Jobs,
    private readonly queues: Queues,
  ) {}

  start(): void {
    this.workers = [
      this.queues.startWorker('light', 8, (job) => this.process(job)),
      this.queues.startWorker('heavy', 4, (job) => this.process(job)),
    ];
    void this.keepReconciling();
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    clearTimeout(this.timer);
    await Promise.all(this.workers.map((worker) => worker.close()));
  }

  private async keepReconciling(): Promise<void> {
    await this.reconcile().catch((error: unknown) => log.warn({ error }, 'jobs could not be reconciled'));
    if (!this.stopping.signal.aborted)
      this.timer = setTimeout(() => void this.keepReconciling(), RECONCILE_EVERY_MS);
  }

  private async reconcile(): Promise<void> {
    const waiting = await this.database.transaction(systemContext(), (tx) =>
      tx.repository(JobRow).find({ select: { id: true, name: true }, where: { failedAt: IsNull() } }),
    );
    for (const row of waiting) await this.jobs.dispatch(row);
    const queue = this.queues.get('light');
    const known = await queue.getJobSchedulers();
    for (const [name, { everySeconds }] of this.jobs.schedules) {
      const every = everySeconds * 1000;
      if (known.some((scheduler) => scheduler.key === name && Number(scheduler.every) === every)) continue;
      await queue.upsertJobScheduler(
        name,
        { every },
        { name, opts: { removeOnComplete: true, removeOnFail: true } },
      );
    }
  }

  private async process(job: Job): Promise<void> {
    const schedule = this.jobs.schedules.get(job.name);
    if (schedule) return this.runSchedule(job.name, schedule);
    const registered = this.jobs.handlers.get(job.name);
    const row = await this.findWaiting(job.id);
    if (!registered || !row) return;
    const attempt = (): Promise<void> =>
      withRequestId(row.context.requestId, () => this.attempt(row, registered.type, registered.handler));
    if (registered.type.queue === 'light') return attempt();
    if (await this.whileLocked(`job:${row.tenantId}:${row.name}`, attempt)) return;
    await job.moveToDelayed(Date.now() + BUSY_TENANT_DELAY_MS, job.token);
    throw new DelayedError();
  }

  private async findWaiting(id: string | undefined): Promise<JobRow | null> {
    if (!id || id.startsWith('repeat:')) return null;
    return this.database.transaction(systemContext(), (tx) =>
      tx.repository(JobRow).findOneBy({ id, failedAt: IsNull() }),
    );
  }

  /** Returns false, and does nothing, when another worker holds the lock. */
  private async whileLocked(name: string, work: () => Promise<void>): Promise<boolean> {
    const session = await connect(this.installation.databaseUrls.app);
    try {
      const sql = 'SELECT WHERE pg_try_advisory_lock(hashtextextended($1, 0))';
      if ((await session.query(sql, [name])).rowCount === 0) return false;
      await work();
      return true;
    } finally {
      await session.end();
    }
  }

  private async attempt(row: JobRow, type: JobType<object>, handler: JobHandler<object>): Promise<void> {
    const { id, context, payload } = row;
    // Counted before the run, so that a job which kills its worker is given up in the end too.
    const [counted] = await this.database.query<{ attempts: number }>(
      context,
      'UPDATE jobs SET attempts = attempts + 1 WHERE id = $1 RETURNING attempts',
      [id],
    );
    if (!counted) return;
    try {
      if (counted.attempts > type.attempts) throw new Error('The worker stopped during each attempt');
      await handler.run(context, payload, this.stopping.signal);
      await this.database.query(context, 'DELETE FROM jobs WHERE id = $1', [id]);
      log.info({ job: type.name, jobId: id }, 'job done');
    } catch (error) {
      if (this.stopping.signal.aborted) {
        await this.database.query(context, 'UPDATE jobs SET attempts = attempts - 1 WHERE id = $1', [id]);
        throw error;
      }
      log.error({ error, job: type.name, jobId: id, attempt: counted.attempts }, 'job failed');
      const { type: errorType, message } = describeError(error);
      // BullMQ stores what is thrown, so it gets the message with the values cut out.
      // eslint-disable-next-line preserve-caught-error
      if (counted.attempts < type.attempts) throw new Error(message);
      await handler.giveUp?.(context, payload);
      const failure = `${errorType}: ${message}`;
      await this.database.query(context, 'UPDATE jobs SET failed_at = now(), failure = $2 WHERE id = $1', [
        id,
        failure,
      ]);
    }
  }

  private async runSchedule(name: string, schedule: Schedule): Promise<void> {
    const tenants = await this.database.transaction(systemContext(), (tx) =>
      tx.repository(Tenant).findBy({ id: Not(INSTALLATION_TENANT), status: Not('deleting') }),
    );
    for (const { id } of tenants) {
      if (this.stopping.signal.aborted) return;
      const ctx = systemContext(id);
      await withRequestId(ctx.requestId, () => schedule.run(ctx)).catch((error: unknown) =>
        log.error({ error, job: name, tenantId: id }, 'scheduled job failed'),
      );
    }
  }
}
