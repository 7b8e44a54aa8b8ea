import { Body, Controller, Get, Post, Put, Query, Req, Res } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { AuditedRead } from '../audit/index.js';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { PageQueryDto } from '../platform/http/page.dto.js';
import { FileReply, Id, Reply } from '../platform/http/route.decorators.js';
import { sendTable } from '../platform/tables/send-table.js';
import { DemoImportService } from './demo-import.service.js';
import { CommitImportDto } from './dto/commit-import.dto.js';
import { ImportDownloadQueryDto } from './dto/import-download-query.dto.js';
import { ImportOptionsDto } from './dto/import-options.dto.js';
import { ImportDetailsDto, ImportPageDto, ImportRefDto, ImportSourceDto } from './dto/import.dto.js';
import { ImportHistoryService } from './import-history.service.js';
import { IMPORT_PREVIEW_VIEWED } from './import.events.js';
import { ImportsService } from './imports.service.js';
import { templateTable } from './template.js';
import { ApiFileBody } from './upload/file-body.decorator.js';
import { receiveFile } from './upload/receive-file.js';

@Controller('imports')
export class ImportsController {
  constructor(
    private readonly demo: DemoImportService,
    private readonly history: ImportHistoryService,
    private readonly imports: ImportsService,
  ) {}

  @Post()
  @ApiOperation({ summary: 'Upload a file, and start its analysis' })
  @Allow('imports:write')
  @ApiFileBody()
  @Reply(ImportRefDto, 202)
  async uploadImport(@Ctx() ctx: Context, @Req() request: Request): Promise<ImportRefDto> {
    return { id: await receiveFile(request, (file) => this.imports.upload(ctx, file)) };
  }

  @Post('demo')
  @ApiOperation({ summary: 'Fill an empty register with fictional residents' })
  @Allow('imports:write')
  @Reply(ImportRefDto, 202)
  async importDemo(@Ctx() ctx: Context): Promise<ImportRefDto> {
    return { id: await this.demo.start(ctx) };
  }

  @Get()
  @ApiOperation({ summary: 'List imports, newest first' })
  @Allow('imports:write')
  @Reply(ImportPageDto)
  listImports(@Ctx() ctx: Context, @Query() query: PageQueryDto): Promise<ImportPageDto> {
    return this.history.list(ctx, query);
  }

  @Get('template')
  @ApiOperation({ summary: 'Download an empty list with the right headers' })
  @Allow('imports:write')
  @FileReply()
  downloadImportTemplate(
    @Ctx() ctx: Context,
    @Query() { format }: ImportDownloadQueryDto,
    @Res() response: Response,
  ): Promise<void> {
    return sendTable(response, templateTable(ctx.language), format);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read an import with its preview, progress and counts' })
  @Allow('imports:write')
  @AuditedRead(IMPORT_PREVIEW_VIEWED, ({ preview }: ImportDetailsDto) => preview !== null)
  @Reply(ImportDetailsDto)
  getImport(@Ctx() ctx: Context, @Id() id: string): Promise<ImportDetailsDto> {
    return this.history.get(ctx, id);
  }

  @Get(':id/source')
  @ApiOperation({ summary: 'Read the file name, author and time of an import' })
  @Allow('citizens:read')
  @Reply(ImportSourceDto)
  getImportSource(@Ctx() ctx: Context, @Id() id: string): Promise<ImportSourceDto> {
    return this.history.source(ctx, id);
  }

  @Put(':id/options')
  @ApiOperation({ summary: 'Choose how the file is read, and analyse it again' })
  @Allow('imports:write')
  @Reply(ImportDetailsDto, 202)
  async setImportOptions(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() options: ImportOptionsDto,
  ): Promise<ImportDetailsDto> {
    await this.imports.setOptions(ctx, id, options);
    return this.history.get(ctx, id);
  }

  @Post(':id/commit')
  @ApiOperation({ summary: 'Write the file’s rows to the register' })
  @Allow('imports:write')
  @Reply(ImportDetailsDto, 202)
  async commitImport(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() commit: CommitImportDto,
  ): Promise<ImportDetailsDto> {
    await this.imports.commit(ctx, id, commit);
    return this.history.get(ctx, id);
  }

  @Post(':id/cancel')
  @ApiOperation({ summary: 'Cancel an import that has not ended' })
  @Allow('imports:write')
  @Reply(ImportDetailsDto, 202)
  async cancelImport(@Ctx() ctx: Context, @Id() id: string): Promise<ImportDetailsDto> {
    await this.imports.cancel(ctx, id);
    return this.history.get(ctx, id);
  }

  @Post(':id/undo')
  @ApiOperation({ summary: 'Undo a finished import' })
  @Allow('imports:write')
  @Reply(ImportDetailsDto, 202)
  async undoImport(@Ctx() ctx: Context, @Id() id: string): Promise<ImportDetailsDto> {
    await this.imports.undo(ctx, id);
    return this.history.get(ctx, id);
  }
}
