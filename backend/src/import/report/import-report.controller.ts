import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Response } from 'express';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { PageQueryDto } from '../../platform/http/page.dto.js';
import { FileReply, Id, Reply } from '../../platform/http/route.decorators.js';
import { sendTable } from '../../platform/tables/send-table.js';
import { ImportDownloadQueryDto } from '../dto/import-download-query.dto.js';
import { ImportReportPageDto, KeptRecordPageDto } from './dto/import-report.dto.js';
import { ImportRowsQueryDto } from './dto/import-rows-query.dto.js';
import { RowReportService } from './row-report.service.js';

@Controller('imports/:id')
export class ImportReportController {
  constructor(private readonly report: RowReportService) {}

  @Get('rows')
  @ApiOperation({ summary: 'List the lines that did not simply become a record' })
  @Allow('imports:write')
  @Reply(ImportReportPageDto)
  listImportRows(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query() query: ImportRowsQueryDto,
  ): Promise<ImportReportPageDto> {
    return this.report.list(ctx, id, query);
  }

  @Get('report')
  @ApiOperation({ summary: 'Download the row report' })
  @Allow('imports:write')
  @FileReply()
  async downloadImportReport(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query() { format }: ImportDownloadQueryDto,
    @Res() response: Response,
  ): Promise<void> {
    await sendTable(response, await this.report.download(ctx, id), format);
  }

  @Get('kept')
  @ApiOperation({ summary: 'List the records that an undo left as they were' })
  @Allow('imports:write')
  @Reply(KeptRecordPageDto)
  listKeptRecords(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query() query: PageQueryDto,
  ): Promise<KeptRecordPageDto> {
    return this.report.kept(ctx, id, query);
  }
}
