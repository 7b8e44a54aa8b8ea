import type { Localized } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { mapPage, type Page, type PageQuery } from '../platform/http/paging.js';
import { found, Problem } from '../platform/http/problem.js';
import { FailedJobsRepository } from '../platform/queue/failed-jobs.repository.js';
import { JobsService } from '../platform/queue/jobs.service.js';
import { TenantsRepository } from '../platform/tenancy/tenants.repository.js';
import type { FailedJobDto } from './dto/failed-job.dto.js';
import { JOB_DISCARDED, JOB_RETRIED } from './operations.events.js';

/** Jobs that have used up their attempts. The operator sees the kind of failure, and no payload. */
@Injectable()
export class FailedJobsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly failedJobs: FailedJobsRepository,
    private readonly jobs: JobsService,
    private readonly tenants: TenantsRepository,
  ) {}

  list(ctx: Context, query: PageQuery): Promise<Page<FailedJobDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.failedJobs.page(tx, query);
      const tenants = await this.tenants.findByIds(
        tx,
        page.items.map((job) => job.tenantId),
      );
      return mapPage(page, (job) => ({
        id: job.id,
        name: job.name,
        tenantName: tenants.find(({ id }) => id === job.tenantId && id !== ctx.tenantId)?.name ?? null,
        requestId: job.context.requestId,
        attempts: job.attempts,
        failure: job.failure ?? '',
        failedAt: job.failedAt!,
        whyNoRetry: this.whyNoRetry(job.name)?.[tx.language],
      }));
    });
  }

  retry(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const name = found(await this.failedJobs.reset(tx, id));
      const reason = this.whyNoRetry(name);
      if (reason) throw new Problem(409, 'job_not_retryable', reason);
      await this.audit.record(tx, JOB_RETRIED, { subjectId: id, facts: { job: name } });
      tx.afterCommit(() => this.jobs.dispatch({ id, name }));
    });
  }

  discard(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const name = found(await this.failedJobs.delete(tx, id));
      await this.audit.record(tx, JOB_DISCARDED, { subjectId: id, facts: { job: name } });
    });
  }

  private whyNoRetry(name: string): Localized | undefined {
    return this.jobs.handlers.get(name)?.handler.whyNoRetry;
  }
}
