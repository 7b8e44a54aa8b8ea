import { Body, Controller, Delete, Get, Post, Put, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema } from '../platform/http/paging.js';
import { FileReply, Id, NoReply, Reply } from '../platform/http/route.decorators.js';
import { sendTable } from '../platform/tables/send-table.js';
import { ReportResultsService } from './report-results.service.js';
import {
  definitionSchema,
  type ExportOptions,
  exportOptionsSchema,
  type ExportRequest,
  exportSchema,
  type NewReport,
  newReportSchema,
  type Preview,
  previewSchema,
  type Report,
  type ReportDefinition,
  type ReportEdit,
  reportEditSchema,
  reportPageSchema,
  reportSchema,
} from './report.schemas.js';
import { ReportsService } from './reports.service.js';

@Controller('reports')
export class ReportsController {
  constructor(
    private readonly reports: ReportsService,
    private readonly results: ReportResultsService,
  ) {}

  @Post('preview')
  @Allow('citizens:read')
  @Reply(previewSchema)
  previewReport(
    @Ctx() ctx: Context,
    @Body({ schema: definitionSchema }) definition: ReportDefinition,
  ): Promise<Preview> {
    return this.results.preview(ctx, definition);
  }

  @Post('export')
  @Allow('citizens:export')
  @FileReply()
  async exportReport(
    @Ctx() ctx: Context,
    @Body({ schema: exportSchema }) request: ExportRequest,
    @Res() response: Response,
  ): Promise<void> {
    await sendTable(response, await this.results.export(ctx, request), request.format);
  }

  @Get()
  @Allow('citizens:read')
  @Reply(reportPageSchema)
  listReports(
    @Ctx() ctx: Context,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<Report>> {
    return this.reports.list(ctx, query);
  }

  @Post()
  @Allow('citizens:write')
  @Reply(reportSchema, 201)
  createReport(@Ctx() ctx: Context, @Body({ schema: newReportSchema }) report: NewReport): Promise<Report> {
    return this.reports.create(ctx, report);
  }

  @Get(':id')
  @Allow('citizens:read')
  @Reply(reportSchema)
  getReport(@Ctx() ctx: Context, @Id() id: string): Promise<Report> {
    return this.reports.get(ctx, id);
  }

  @Put(':id')
  @Allow('citizens:write')
  @Reply(reportSchema)
  replaceReport(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: reportEditSchema }) edit: ReportEdit,
  ): Promise<Report> {
    return this.reports.replace(ctx, id, edit);
  }

  @Delete(':id')
  @Allow('citizens:write')
  @NoReply()
  deleteReport(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.reports.delete(ctx, id);
  }

  @Post(':id/export')
  @Allow('citizens:export')
  @FileReply()
  async exportSavedReport(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: exportOptionsSchema }) options: ExportOptions,
    @Res() response: Response,
  ): Promise<void> {
    const request = { ...(await this.reports.get(ctx, id)), ...options };
    await sendTable(response, await this.results.export(ctx, request, id), options.format);
  }
}
