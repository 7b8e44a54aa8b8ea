import { Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { PageQueryDto } from '../platform/http/page.dto.js';
import { Id, NoReply, Reply } from '../platform/http/route.decorators.js';
import { FailedJobPageDto } from './dto/failed-job.dto.js';
import { FailedJobsService } from './failed-jobs.service.js';

@Controller('failed-jobs')
export class OperationsController {
  constructor(private readonly failedJobs: FailedJobsService) {}

  @Get()
  @ApiOperation({ summary: 'List the jobs that have used up their attempts' })
  @Allow('installation:manage')
  @Reply(FailedJobPageDto)
  listFailedJobs(@Ctx() ctx: Context, @Query() query: PageQueryDto): Promise<FailedJobPageDto> {
    return this.failedJobs.list(ctx, query);
  }

  @Post(':id/retry')
  @ApiOperation({ summary: 'Run a failed job again' })
  @Allow('installation:manage')
  @NoReply(202)
  retryFailedJob(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.failedJobs.retry(ctx, id);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Remove a failed job from the list' })
  @Allow('installation:manage')
  @NoReply()
  discardFailedJob(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.failedJobs.discard(ctx, id);
  }
}
