import { Injectable } from '@nestjs/common';
import { type Context, INSTALLATION_TENANT, systemContext } from '../access/context.js';
import { DatabaseService } from '../database/database.service.js';
import { areJobsStalled, HEARTBEAT_EVERY_SECONDS } from './job-heartbeat.js';
import { JobsService } from './jobs.service.js';

/** A schedule that only records that it ran. It takes the same way as every job, so it stops when they do. */
@Injectable()
export class JobHeartbeatService {
  private readonly startedAt = performance.now();

  constructor(
    private readonly database: DatabaseService,
    jobs: JobsService,
  ) {
    jobs.forEachTenant('jobs.heartbeat', HEARTBEAT_EVERY_SECONDS, (ctx) => this.beat(ctx), {
      withInstallation: true,
    });
  }

  async isStalled(): Promise<boolean> {
    const [row] = await this.database.query<{ seconds: number | null }>(
      systemContext(),
      `SELECT date_part('epoch', now() - jobs_ran_at) AS seconds FROM installation`,
    );
    return areJobsStalled(row?.seconds ?? null, (performance.now() - this.startedAt) / 1000);
  }

  private async beat(ctx: Context): Promise<void> {
    if (ctx.tenantId !== INSTALLATION_TENANT) return;
    await this.database.query(ctx, 'UPDATE installation SET jobs_ran_at = now()');
  }
}
