import { Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema, pageSchema } from '../platform/http/paging.js';
import { Id, NoReply, Reply } from '../platform/http/route.decorators.js';
import { type FailedJob, FailedJobsService, failedJobSchema } from './failed-jobs.service.js';

@Controller('failed-jobs')
export class OperationsController {
  constructor(private readonly failedJobs: FailedJobsService) {}

  @Get()
  @Allow('installation:manage')
  @Reply(pageSchema(failedJobSchema))
  listFailedJobs(
    @Ctx() ctx: Context,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<FailedJob>> {
    return this.failedJobs.list(ctx, query);
  }

  @Post(':id/retry')
  @Allow('installation:manage')
  @NoReply(202)
  retryFailedJob(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.failedJobs.retry(ctx, id);
  }

  @Delete(':id')
  @Allow('installation:manage')
  @NoReply()
  discardFailedJob(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.failedJobs.discard(ctx, id);
  }
}
