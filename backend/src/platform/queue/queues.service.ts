import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import {
  createPostgresBackend,
  type Processor,
  Queue,
  type QueueOptions,
  setDefaultBackendFactory,
  Worker,
} from 'bullmq';
import type pg from 'pg';
import { reconnectPause } from '../cache/redis.js';
import { createPool } from '../database/connections.js';
import { settlesWithin, within } from '../deadline.js';
import { Installation } from '../installation.js';
import { log } from '../logging/log.js';
import type { QueueName } from './job.js';

const TIMEOUT_MS = 3000;
/** Each of the two workers keeps one of these to listen on. */
const POOL_SIZE = 8;
const REPEAT_WARNINGS_AFTER_MS = 10_000;

/** BullMQ's queues and workers, on whichever server holds them. */
@Injectable()
export class QueuesService implements OnApplicationShutdown {
  private readonly queues = new Map<QueueName, Queue>();
  private readonly workers = new Map<QueueName, Worker>();
  private readonly queueOptions: QueueOptions;
  private readonly workerOptions: Pick<QueueOptions, 'connection' | 'prefix'>;
  private readonly pool?: pg.Pool;
  private warnedAt = -Infinity;

  constructor(private readonly installation: Installation) {
    const { redis, settings, databaseUrls } = installation;
    if (redis) {
      const prefix = `${redis.prefix}:queue`;
      this.queueOptions = { prefix, connection: redis.client };
      // Workers have connections of their own, which wait for Redis however long it is away.
      this.workerOptions = { prefix, connection: { url: settings.REDIS_URL, retryStrategy: reconnectPause } };
    } else {
      setDefaultBackendFactory(createPostgresBackend);
      // BullMQ's own pool names its schema in a start-up option, which PgBouncer refuses and `?options=` replaces.
      this.pool = createPool(databaseUrls.app, POOL_SIZE, 'queue', 'SET search_path = bullmq');
      // Every queue and worker adds a listener to the pool.
      this.pool.setMaxListeners(0);
      this.queueOptions = this.workerOptions = { connection: this.pool };
    }
  }

  get isReachable(): boolean {
    const { redis } = this.installation;
    return !redis || redis.client.status === 'ready';
  }

  /** Fails soon when the server does not answer. The job runner later dispatches such jobs from the outbox. */
  use<T>(name: QueueName, work: (queue: Queue) => Promise<T>): Promise<T> {
    const queue = this.queues.get(name) ?? this.adopt(this.queues, name, new Queue(name, this.queueOptions));
    return within(TIMEOUT_MS, work(queue));
  }

  /** Starts the queue's worker, unless it is running already. */
  ensureWorker(name: QueueName, concurrency: number, processor: Processor): void {
    if (this.workers.has(name)) return;
    const worker = new Worker(name, processor, {
      ...this.workerOptions,
      concurrency,
      // The lock is short, so that a killed worker's job soon runs again.
      // If that happens too early, `JobLocks` stops a second run.
      lockDuration: 5000,
      stalledInterval: 2000,
      runRetryDelay: 1000,
      // The outbox counts attempts, so BullMQ need never give a job up.
      maxStalledCount: 1000,
    });
    this.adopt(this.workers, name, worker);
  }

  /** Takes no new job, and resolves when BullMQ has been told the outcome of the running ones. */
  async closeWorkers(): Promise<void> {
    await Promise.allSettled([...this.workers.values()].map((worker) => worker.close()));
  }

  async onApplicationShutdown(): Promise<void> {
    await settlesWithin(TIMEOUT_MS, Promise.all([...this.queues.values()].map((queue) => queue.close())));
    if (this.pool) await settlesWithin(1000, this.pool.end());
  }

  private adopt<Client extends Queue | Worker>(
    all: Map<QueueName, Client>,
    name: QueueName,
    client: Client,
  ): Client {
    all.set(name, client);
    (client as Worker).on('error', (error) => this.warn(name, error));
    // A BullMQ client never recovers from a failed first connection, so it is dropped and created again later.
    client.waitUntilReady().catch(() => {
      all.delete(name);
      return client.close().catch(() => undefined);
    });
    return client;
  }

  private warn(queue: QueueName, error: Error): void {
    if (performance.now() - this.warnedAt < REPEAT_WARNINGS_AFTER_MS) return;
    this.warnedAt = performance.now();
    log.warn({ error, queue }, 'queue error');
  }
}
