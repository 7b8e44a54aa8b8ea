import { Body, Controller, Delete, Get, Post, Put, Query, Res } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Response } from 'express';
import { AuditedRead } from '../audit/index.js';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { PageQueryDto } from '../platform/http/page.dto.js';
import { FileReply, Id, NoReply, Reply } from '../platform/http/route.decorators.js';
import { sendTable } from '../platform/tables/send-table.js';
import {
  CreateReportDto,
  ExportOptionsDto,
  ExportReportDto,
  ReplaceReportDto,
  ReportDefinitionDto,
} from './dto/report-request.dto.js';
import { ReportDto, ReportPageDto, ReportPreviewDto } from './dto/report.dto.js';
import { filtersByPersonalValue } from './report-definition.js';
import { ReportResultsService } from './report-results.service.js';
import { REPORT_FILTER_VIEWED } from './reports.events.js';
import { ReportsService } from './reports.service.js';

@Controller('reports')
export class ReportsController {
  constructor(
    private readonly reports: ReportsService,
    private readonly results: ReportResultsService,
  ) {}

  @Post('preview')
  @ApiOperation({ summary: 'Show a report’s first rows or its counts' })
  @Allow('citizens:read')
  @Reply(ReportPreviewDto)
  previewReport(@Ctx() ctx: Context, @Body() definition: ReportDefinitionDto): Promise<ReportPreviewDto> {
    return this.results.preview(ctx, definition);
  }

  @Post('export')
  @ApiOperation({ summary: 'Download a report that is not saved' })
  @Allow('citizens:export')
  @FileReply()
  async exportReport(
    @Ctx() ctx: Context,
    @Body() request: ExportReportDto,
    @Res() response: Response,
  ): Promise<void> {
    await sendTable(response, await this.results.export(ctx, request), request.format);
  }

  @Get()
  @ApiOperation({ summary: 'List the saved reports, newest first' })
  @Allow('citizens:read')
  @AuditedRead(REPORT_FILTER_VIEWED, ({ items }: ReportPageDto) => items.some(filtersByPersonalValue))
  @Reply(ReportPageDto)
  listReports(@Ctx() ctx: Context, @Query() query: PageQueryDto): Promise<ReportPageDto> {
    return this.reports.list(ctx, query);
  }

  @Post()
  @ApiOperation({ summary: 'Save a report' })
  @Allow('citizens:write')
  @Reply(ReportDto, 201)
  createReport(@Ctx() ctx: Context, @Body() report: CreateReportDto): Promise<ReportDto> {
    return this.reports.create(ctx, report);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read a saved report’s definition' })
  @Allow('citizens:read')
  @AuditedRead(REPORT_FILTER_VIEWED, filtersByPersonalValue)
  @Reply(ReportDto)
  getReport(@Ctx() ctx: Context, @Id() id: string): Promise<ReportDto> {
    return this.reports.get(ctx, id);
  }

  @Put(':id')
  @ApiOperation({ summary: 'Replace a saved report' })
  @Allow('citizens:write')
  @Reply(ReportDto)
  replaceReport(@Ctx() ctx: Context, @Id() id: string, @Body() edit: ReplaceReportDto): Promise<ReportDto> {
    return this.reports.replace(ctx, id, edit);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Delete a saved report' })
  @Allow('citizens:write')
  @NoReply()
  deleteReport(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.reports.delete(ctx, id);
  }

  @Post(':id/export')
  @ApiOperation({ summary: 'Download a saved report' })
  @Allow('citizens:export')
  @FileReply()
  async exportSavedReport(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() options: ExportOptionsDto,
    @Res() response: Response,
  ): Promise<void> {
    await sendTable(response, await this.results.exportSaved(ctx, id, options), options.format);
  }
}
