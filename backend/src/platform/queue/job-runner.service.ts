import { setMaxListeners } from 'node:events';
import { Injectable } from '@nestjs/common';
import { DelayedError, type Job } from 'bullmq';
import { IsNull, LessThan, Not } from 'typeorm';
import { INSTALLATION_TENANT, systemContext } from '../access/context.js';
import { inBackground } from '../background-priority.js';
import { isConnectionFault } from '../database/database-errors.js';
import { DatabaseService } from '../database/database.service.js';
import { settlesWithin } from '../deadline.js';
import { DiskSpaceService } from '../health/disk-space.service.js';
import { Installation } from '../installation.js';
import { describeError, log, withRequestId } from '../logging/log.js';
import { repeat, type Repetition } from '../repeat.js';
import { TenantEntity } from '../tenancy/tenant.entity.js';
import type { JobType, Schedule } from './job.js';
import { attemptJob, jobFailures, jobSeconds } from './job-attempt.js';
import { JobLocks } from './job-locks.js';
import { JobEntity } from './job.entity.js';
import { JobsService } from './jobs.service.js';
import { QueuesService } from './queues.service.js';

const LIGHT_SLOTS = 8;
const RECONCILE_EVERY_MS = 3000;
const NOT_ITS_TURN_DELAY_MS = 300;
const DISK_FULL_DELAY_MS = 5000;
const TOLERATED_FAILURES = 1;
const ABORT_GRACE_MS = 5000;

/** Runs the jobs and schedules, and puts back into BullMQ whatever it has lost. */
@Injectable()
export class JobRunnerService {
  private readonly locks: JobLocks;
  private readonly stopping = new AbortController();
  private readonly running = new Set<Promise<void>>();
  /** The tenant of each heavy job that runs here. */
  private readonly heavyTenants: string[] = [];
  private draining = false;
  /** How many times in a row the queue could not be used. */
  private failures = 0;
  private upkeep?: Repetition;

  constructor(
    private readonly database: DatabaseService,
    private readonly disk: DiskSpaceService,
    private readonly installation: Installation,
    private readonly jobs: JobsService,
    private readonly queues: QueuesService,
  ) {
    this.locks = new JobLocks(installation.databaseUrls.app);
    setMaxListeners(0, this.stopping.signal);
  }

  start(): void {
    for (const name of [...this.jobs.handlers.keys(), ...this.jobs.schedules.keys()])
      jobFailures.inc({ name }, 0);
    this.upkeep = repeat(RECONCILE_EVERY_MS, 'jobs could not be reconciled', () => this.maintain());
  }

  /** Whether this process should run jobs and cannot. An outage of Redis does not count, as it affects all alike. */
  get isFailing(): boolean {
    return this.failures > TOLERATED_FAILURES;
  }

  /** Runs the waiting jobs of a type without the queue. It is for a command, while no instance runs. */
  async runNow({ name }: JobType<object>): Promise<void> {
    const { handler } = this.jobs.handlers.get(name)!;
    const rows = await this.database.transaction(systemContext(), (tx) =>
      tx.repository(JobEntity).find({ where: { name, failedAt: IsNull() }, order: { id: 'ASC' } }),
    );
    for (const { id, context, payload } of rows) {
      await handler.run(context, payload, this.stopping.signal);
      await this.database.transaction(context, (tx) => tx.repository(JobEntity).delete({ id }));
    }
  }

  /** Takes no new job, gives the running ones this long, and then hands them back for another worker. */
  async drain(graceMs: number): Promise<void> {
    this.draining = true;
    const closed = Promise.all([this.upkeep?.stop(), this.queues.closeWorkers()]);
    await settlesWithin(graceMs, Promise.allSettled(this.running));
    this.stopping.abort(new Error('The process is stopping'));
    await settlesWithin(ABORT_GRACE_MS, Promise.allSettled(this.running));
    if (this.queues.isReachable) await settlesWithin(2000, closed);
    // A job that ignored the signal keeps its lock until the process ends.
    if (this.running.size === 0) await this.locks.close();
  }

  private async maintain(): Promise<void> {
    this.queues.ensureWorker('light', LIGHT_SLOTS, (job) => this.track(job));
    this.queues.ensureWorker('heavy', this.installation.settings.HEAVY_JOBS, (job) => this.track(job));
    try {
      if (this.queues.isReachable) await this.locks.whileHolding('reconcile', () => this.reconcile());
      this.failures = 0;
    } catch (error) {
      // Readiness tests the database by itself, and should recover as soon as that does.
      if (!isConnectionFault(error)) this.failures++;
      throw error;
    }
  }

  private async reconcile(): Promise<void> {
    const waiting = await this.database.transaction(systemContext(), (tx) =>
      tx.repository(JobEntity).find({
        select: { id: true, name: true },
        where: { failedAt: IsNull() },
        order: { id: 'ASC' },
        take: 2000,
      }),
    );
    for (const row of waiting) if (!this.draining) await this.jobs.dispatch(row);
    const known = await this.queues.use('light', (queue) => queue.getJobSchedulers());
    for (const [name, { everySeconds }] of this.jobs.schedules) {
      const every = everySeconds * 1000;
      if (known.some((scheduler) => scheduler.key === name && Number(scheduler.every) === every)) continue;
      const template = { name, opts: { removeOnComplete: true, removeOnFail: true } };
      await this.queues.use('light', (queue) => queue.upsertJobScheduler(name, { every }, template));
    }
  }

  private async track(job: Job): Promise<void> {
    const run = inBackground(() => this.process(job));
    this.running.add(run);
    try {
      await run;
    } catch (error) {
      // BullMQ stores the error that is thrown, so personal values are removed from its message.
      throw error instanceof DelayedError ? error : new Error(describeError(error).message);
    } finally {
      this.running.delete(run);
    }
  }

  private async process(job: Job): Promise<void> {
    const schedule = this.jobs.schedules.get(job.name);
    if (schedule) {
      await this.locks.whileHolding(job.name, () => this.runSchedule(job, schedule));
    } else if (this.jobs.queueOf(job.name) === 'heavy' && (await this.disk.level()) === 'full') {
      await postpone(job, DISK_FULL_DELAY_MS);
    } else if (!(await this.runInTurn(job))) {
      await postpone(job, NOT_ITS_TURN_DELAY_MS);
    }
  }

  /** Returns false when the job must wait. */
  private async runInTurn({ id, name }: Job): Promise<boolean> {
    const registered = this.jobs.handlers.get(name);
    if (!registered || !id || id.startsWith('repeat:')) return true;
    const row = await this.database.transaction(systemContext(), (tx) =>
      tx.repository(JobEntity).findOneBy({ id, failedAt: IsNull() }),
    );
    if (!row) return true;
    const attempt = (lockLost: AbortSignal): Promise<void> =>
      withRequestId(row.context.requestId, () =>
        attemptJob(this.database, { ...registered, row, stopping: this.stopping.signal, lockLost }),
      );
    if (registered.type.queue === 'light') return this.locks.whileHolding(id, attempt);

    // A tenant runs its heavy jobs of a kind one by one, oldest first, and never takes a worker's last slot.
    const { tenantId } = row;
    const hasOlder = await this.database.transaction(row.context, (tx) =>
      tx.repository(JobEntity).existsBy({ tenantId, name, id: LessThan(id), failedAt: IsNull() }),
    );
    const slotsTaken = this.heavyTenants.filter((tenant) => tenant === tenantId).length;
    if (hasOlder || slotsTaken >= this.installation.settings.HEAVY_JOBS - 1) return false;
    this.heavyTenants.push(tenantId);
    try {
      return await this.locks.whileHolding(`${tenantId}:${name}`, attempt);
    } finally {
      this.heavyTenants.splice(this.heavyTenants.indexOf(tenantId), 1);
    }
  }

  private async runSchedule({ id: jobId, name }: Job, schedule: Schedule): Promise<void> {
    const stopTimer = jobSeconds.startTimer({ name });
    const tenants = await this.database.transaction(systemContext(), (tx) =>
      tx.repository(TenantEntity).findBy({ status: Not('deleting') }),
    );
    for (const { id } of tenants) {
      if (this.draining) return;
      if (id === INSTALLATION_TENANT && !schedule.withInstallation) continue;
      const ctx = systemContext(id);
      try {
        await withRequestId(ctx.requestId, () => schedule.run(ctx));
      } catch (error) {
        jobFailures.inc({ name });
        log.error({ error, job: name, tenantId: id, requestId: ctx.requestId }, 'scheduled job failed');
        if (isConnectionFault(error)) return;
      }
    }
    log.debug({ job: name, jobId, ms: Math.round(stopTimer() * 1000) }, 'schedule done');
  }
}

async function postpone(job: Job, delayMs: number): Promise<never> {
  await job.moveToDelayed(Date.now() + delayMs, job.token);
  throw new DelayedError();
}
