import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import type { Page } from '../../platform/http/paging.js';
import { FileReply, Id, Reply } from '../../platform/http/route.decorators.js';
import { QueryLogService } from './query-log.service.js';
import {
  type LoggedQuery,
  loggedQueryPageSchema,
  type QueryExport,
  queryExportSchema,
  type QueryLogQuery,
  queryLogQuerySchema,
  type ShownResult,
  shownResultSchema,
} from './query.schemas.js';

@Controller('queries')
export class QueriesController {
  constructor(private readonly log: QueryLogService) {}

  @Get()
  @Allow('assistant:use')
  @Reply(loggedQueryPageSchema)
  listQueries(
    @Ctx() ctx: Context,
    @Query({ schema: queryLogQuerySchema }) query: QueryLogQuery,
  ): Promise<Page<LoggedQuery>> {
    return this.log.list(ctx, query);
  }

  @Post(':id/run')
  @Allow('assistant:use')
  @Reply(shownResultSchema)
  rerunQuery(@Ctx() ctx: Context, @Id() id: string): Promise<ShownResult> {
    return this.log.rerun(ctx, id);
  }

  @Post(':id/export')
  @Allow('citizens:export')
  @FileReply()
  exportQuery(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: queryExportSchema }) { format }: QueryExport,
    @Res() response: Response,
  ): Promise<void> {
    return this.log.export(ctx, id, format, response);
  }
}
