import { Controller, Get, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema } from '../../platform/http/paging.js';
import { FileReply, Id, Reply } from '../../platform/http/route.decorators.js';
import { sendTable } from '../../platform/tables/send-table.js';
import { type DownloadQuery, downloadQuerySchema } from '../import.schemas.js';
import {
  keptPageSchema,
  type KeptRecord,
  type ReportRow,
  rowPageSchema,
  type RowQuery,
  rowQuerySchema,
} from './report.schemas.js';
import { RowReportService } from './row-report.service.js';

@Controller('imports/:id')
export class ImportReportController {
  constructor(private readonly report: RowReportService) {}

  @Get('rows')
  @Allow('imports:write')
  @Reply(rowPageSchema)
  listImportRows(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query({ schema: rowQuerySchema }) query: RowQuery,
  ): Promise<Page<ReportRow>> {
    return this.report.list(ctx, id, query);
  }

  @Get('report')
  @Allow('imports:write')
  @FileReply()
  async downloadImportReport(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query({ schema: downloadQuerySchema }) { format }: DownloadQuery,
    @Res() response: Response,
  ): Promise<void> {
    await sendTable(response, await this.report.download(ctx, id), format);
  }

  @Get('kept')
  @Allow('imports:write')
  @Reply(keptPageSchema)
  listKeptRecords(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<KeptRecord>> {
    return this.report.kept(ctx, id, query);
  }
}
