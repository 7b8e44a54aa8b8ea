import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Response } from 'express';
import { AuditedRead, hasItems } from '../../audit/index.js';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { FileReply, Id, Reply } from '../../platform/http/route.decorators.js';
import { QUERIES_LISTED } from '../chat.events.js';
import { ExportLoggedQueryDto } from './dto/export-query.dto.js';
import { LoggedQueryPageDto, QueryLogQueryDto } from './dto/logged-query.dto.js';
import { ShownResultDto } from './dto/shown-result.dto.js';
import { QueryLogService } from './query-log.service.js';

@Controller('queries')
export class QueriesController {
  constructor(private readonly log: QueryLogService) {}

  @Get()
  @ApiOperation({ summary: 'List the assistant’s logged queries, newest first' })
  @Allow('assistant:use')
  @AuditedRead(QUERIES_LISTED, hasItems)
  @Reply(LoggedQueryPageDto)
  listQueries(@Ctx() ctx: Context, @Query() query: QueryLogQueryDto): Promise<LoggedQueryPageDto> {
    return this.log.list(ctx, query);
  }

  @Post(':id/run')
  @ApiOperation({ summary: 'Run a logged query again, without a model' })
  @Allow('assistant:use')
  @Reply(ShownResultDto)
  rerunQuery(@Ctx() ctx: Context, @Id() id: string): Promise<ShownResultDto> {
    return this.log.rerun(ctx, id);
  }

  @Post(':id/export')
  @ApiOperation({ summary: 'Download the whole result of a logged query' })
  @Allow('citizens:export')
  @FileReply()
  exportQuery(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() { format }: ExportLoggedQueryDto,
    @Res() response: Response,
  ): Promise<void> {
    return this.log.export(ctx, id, format, response);
  }
}
