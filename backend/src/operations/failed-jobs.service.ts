import { Injectable } from '@nestjs/common';
import { In, IsNull, Not } from 'typeorm';
import { z } from 'zod';
import { AuditService, defineEvent } from '../audit/index.js';
import type { Localized } from '@kutuk/locale/language';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newestFirst } from '../platform/database/newest-first.js';
import { mapPage, type Page, type PageQuery } from '../platform/http/paging.js';
import { found, Problem } from '../platform/http/problem.js';
import { JobEntity } from '../platform/queue/job.entity.js';
import { JobsService } from '../platform/queue/jobs.service.js';
import { TenantEntity } from '../platform/tenancy/tenant.entity.js';

const JOB_RETRIED = defineEvent(
  'job.retried',
  'settings',
  'başarısız bir işi yeniden başlattı',
  'retried a failed job',
);
const JOB_DISCARDED = defineEvent(
  'job.discarded',
  'settings',
  'başarısız bir işi listeden kaldırdı',
  'discarded a failed job',
);

export const failedJobSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    tenantName: z.string().nullable(),
    requestId: z.string(),
    attempts: z.number(),
    failure: z.string(),
    failedAt: z.date(),
    whyNoRetry: z.string().optional().describe('Present when the job can only be discarded'),
  })
  .meta({ id: 'FailedJob' });
export type FailedJob = z.output<typeof failedJobSchema>;

const FAILED = { failedAt: Not(IsNull()) };

/** Jobs that have used up their attempts. The operator sees the kind of failure, and no payload. */
@Injectable()
export class FailedJobsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly jobs: JobsService,
  ) {}

  list(ctx: Context, query: PageQuery): Promise<Page<FailedJob>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await newestFirst(tx.repository(JobEntity), query, FAILED);
      const tenants = await tx
        .repository(TenantEntity)
        .findBy({ id: In(page.items.map((job) => job.tenantId)) });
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
      const [job] = await tx.query<{ name: string }>(
        `UPDATE jobs SET failed_at = NULL, failure = NULL, attempts = 0
         WHERE id = $1 AND failed_at IS NOT NULL RETURNING name`,
        [id],
      );
      const { name } = found(job);
      const reason = this.whyNoRetry(name);
      if (reason) throw new Problem(409, 'job_not_retryable', reason);
      await this.audit.record(tx, JOB_RETRIED, { subjectId: id, facts: { job: name } });
      tx.afterCommit(() => this.jobs.dispatch({ id, name }));
    });
  }

  discard(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const sql = 'DELETE FROM jobs WHERE id = $1 AND failed_at IS NOT NULL RETURNING name';
      const [job] = await tx.query<{ name: string }>(sql, [id]);
      await this.audit.record(tx, JOB_DISCARDED, { subjectId: id, facts: { job: found(job).name } });
    });
  }

  private whyNoRetry(name: string): Localized | undefined {
    return this.jobs.handlers.get(name)?.handler.whyNoRetry;
  }
}
