import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { type Context, detached } from '../access/context.js';
import { DatabaseService } from '../database/database.service.js';
import { newId } from '../database/tenant-scoped.entity.js';
import { definedJobNames, type JobHandler, type JobType, type QueueName, type Schedule } from './job.js';
import { JobEntity } from './job.entity.js';
import { QueuesService } from './queues.service.js';

/** Attempts are counted in the outbox row, so BullMQ keeps delivering a job until the runner is done with it. */
const DELIVERY = {
  attempts: 1000,
  backoff: { type: 'fixed', delay: 1000 },
  removeOnComplete: true,
  removeOnFail: true,
};

/** Enqueues jobs. Processors register their handlers and schedules here, in their constructors. */
@Injectable()
export class JobsService implements OnApplicationBootstrap {
  readonly handlers = new Map<string, { type: JobType<object>; handler: JobHandler<object> }>();
  readonly schedules = new Map<string, Schedule>();

  constructor(
    private readonly database: DatabaseService,
    private readonly queues: QueuesService,
  ) {}

  /** A job with no handler would wait in the outbox for ever, so the mistake stops the start instead. */
  onApplicationBootstrap(): void {
    const unhandled = [...definedJobNames()].filter((name) => !this.handlers.has(name));
    if (unhandled.length > 0) throw new Error(`These job types have no handler: ${unhandled.join(', ')}`);
  }

  handle<Payload extends object>(type: JobType<Payload>, handler: JobHandler<Payload>): void {
    this.handlers.set(type.name, { type, handler });
  }

  /** Runs `run` for each tenant at this interval, on one worker of the installation. */
  forEachTenant(
    name: string,
    everySeconds: number,
    run: Schedule['run'],
    { withInstallation = false } = {},
  ): void {
    this.schedules.set(name, { everySeconds, withInstallation, run });
  }

  /** The job exists if and only if the transaction in `ctx` commits. It runs as `ctx`'s actor. */
  enqueue<Payload extends object>(ctx: Context, type: JobType<Payload>, payload: Payload): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const id = newId();
      await tx.repository(JobEntity).insert({ id, name: type.name, payload, context: detached(ctx) });
      tx.afterCommit(() => this.dispatch({ id, name: type.name }));
    });
  }

  queueOf(name: string): QueueName {
    return this.handlers.get(name)?.type.queue ?? 'light';
  }

  /** Hands an outbox row to BullMQ, which ignores an id that it already holds. */
  async dispatch({ id, name }: Pick<JobEntity, 'id' | 'name'>): Promise<void> {
    if (!this.queues.isReachable) return;
    await this.queues.use(this.queueOf(name), (queue) => queue.add(name, {}, { ...DELIVERY, jobId: id }));
  }
}
