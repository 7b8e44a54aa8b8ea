import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Gauge } from 'prom-client';
import { systemContext } from '../access/context.js';
import { DatabaseService } from '../database/database.service.js';
import { within } from '../deadline.js';
import { Installation } from '../installation.js';
import { QUEUES } from '../queue/job.js';
import { JobsService } from '../queue/jobs.service.js';
import { registry } from './registry.js';

const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
  new Gauge({ name, help, labelNames, registers: [registry] });

const dependencyUp = gauge('kutuk_dependency_up', 'Whether this process reaches the server.', 'dependency');
const workers = gauge('kutuk_workers', 'Whether this process runs jobs.');
const queueJobs = gauge('kutuk_queue_jobs', 'Jobs of the whole installation.', 'queue', 'state');
const oldestWaiting = gauge(
  'kutuk_queue_oldest_waiting_seconds',
  'Age of the oldest job not yet begun.',
  'queue',
);
const lastBackup = gauge('kutuk_last_backup_timestamp_seconds', 'When the last good backup was taken, or 0.');
const lastHeartbeat = gauge(
  'kutuk_last_job_heartbeat_timestamp_seconds',
  'When the heartbeat job last ran, or 0.',
);

const JOB_STATES = ['waiting', 'started', 'failed'];

interface JobGroup {
  name: string;
  state: string;
  count: number;
  age: number;
}

/** The figures that are read when Prometheus asks. Queues are read from the outbox, which outlives Redis. */
@Injectable()
export class InstallationMetricsService {
  constructor(
    private readonly database: DatabaseService,
    private readonly installation: Installation,
    private readonly jobs: JobsService,
  ) {
    collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 50 });
    workers.set(Number(installation.roles.worker));
  }

  async render(): Promise<string> {
    const { redis } = this.installation;
    if (redis) dependencyUp.set({ dependency: 'redis' }, Number(redis.client.status === 'ready'));
    const reached = await within(3000, this.readDatabase()).then(
      () => 1,
      () => 0,
    );
    dependencyUp.set({ dependency: 'postgres' }, reached);
    return registry.metrics();
  }

  private readDatabase(): Promise<void> {
    return this.database.transaction(systemContext(), async (tx) => {
      const groups = await tx.query<JobGroup>(
        `SELECT name, count(*), date_part('epoch', now() - min(created_at)) AS age,
           CASE WHEN failed_at IS NOT NULL THEN 'failed' WHEN attempts > 0 THEN 'started' ELSE 'waiting' END AS state
         FROM jobs GROUP BY name, state`,
      );
      for (const queue of QUEUES) {
        for (const state of JOB_STATES) {
          const matching = groups.filter(
            (group) => group.state === state && this.jobs.queueOf(group.name) === queue,
          );
          queueJobs.set(
            { queue, state },
            matching.reduce((sum, { count }) => sum + count, 0),
          );
          if (state === 'waiting')
            oldestWaiting.set({ queue }, Math.max(0, ...matching.map(({ age }) => age)));
        }
      }
      const { backup, heartbeat } = await tx.queryOne<{ backup: Date | null; heartbeat: Date | null }>(
        'SELECT last_backup_at AS backup, jobs_ran_at AS heartbeat FROM installation',
      );
      lastBackup.set((backup?.getTime() ?? 0) / 1000);
      lastHeartbeat.set((heartbeat?.getTime() ?? 0) / 1000);
    });
  }
}
