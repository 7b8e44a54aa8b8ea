import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { createPostgresBackend, type Processor, Queue, setDefaultBackendFactory, Worker } from 'bullmq';
import type { ConnectionOptions } from 'bullmq';
import { Installation } from '../installation.js';
import { log } from '../logging/log.js';
import type { QueueName } from './job.js';

/** BullMQ's queues and workers, on whichever server holds them. */
@Injectable()
export class Queues implements OnApplicationShutdown {
  private readonly connection: ConnectionOptions;
  private readonly queues = new Map<QueueName, Queue>();

  constructor(installation: Installation) {
    setDefaultBackendFactory(createPostgresBackend);
    this.connection = { connectionString: installation.databaseUrls.app, max: 3 } as ConnectionOptions;
  }

  get(name: QueueName): Queue {
    let queue = this.queues.get(name);
    if (!queue) {
      queue = new Queue(name, { connection: this.connection });
      queue.on('error', (error) => log.warn({ error, queue: name }, 'queue error'));
      this.queues.set(name, queue);
    }
    return queue;
  }

  startWorker<Data>(name: QueueName, concurrency: number, processor: Processor<Data>): Worker<Data> {
    const worker = new Worker<Data>(name, processor, {
      connection: this.connection,
      concurrency,
      lockDuration: 10_000,
      stalledInterval: 3000,
      // The outbox counts attempts, so BullMQ need never give a job up.
      maxStalledCount: 1000,
    });
    worker.on('error', (error) => log.warn({ error, queue: name }, 'worker error'));
    return worker;
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all([...this.queues.values()].map((queue) => queue.close()));
  }
}
