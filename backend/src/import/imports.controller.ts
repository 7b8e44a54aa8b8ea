import { Body, Controller, Get, Post, Put, Query, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema } from '../platform/http/paging.js';
import { FileReply, Id, Reply } from '../platform/http/route.decorators.js';
import { sendTable } from '../platform/tables/send-table.js';
import { DemoImportService } from './demo-import.service.js';
import { ImportHistoryService } from './import-history.service.js';
import {
  type Commit,
  commitSchema,
  type DownloadQuery,
  downloadQuerySchema,
  type ImportDetails,
  importPageSchema,
  importRefSchema,
  importSchema,
  type ImportSource,
  type ImportSummary,
  optionsSchema,
  sourceSchema,
} from './import.schemas.js';
import { ImportsService } from './imports.service.js';
import type { Overrides } from './table/analysis.js';
import { templateTable } from './template.js';
import { receiveFile } from './upload/receive-file.js';

@Controller('imports')
export class ImportsController {
  constructor(
    private readonly demo: DemoImportService,
    private readonly history: ImportHistoryService,
    private readonly imports: ImportsService,
  ) {}

  @Post()
  @Allow('imports:write')
  @ApiConsumes('multipart/form-data')
  @ApiBody({
    schema: {
      type: 'object',
      required: ['file'],
      properties: { file: { type: 'string', format: 'binary' } },
    },
  })
  @Reply(importRefSchema, 202)
  async uploadImport(@Ctx() ctx: Context, @Req() request: Request): Promise<{ id: string }> {
    return { id: await receiveFile(request, (file) => this.imports.upload(ctx, file)) };
  }

  @Post('demo')
  @Allow('imports:write')
  @Reply(importRefSchema, 202)
  async importDemo(@Ctx() ctx: Context): Promise<{ id: string }> {
    return { id: await this.demo.start(ctx) };
  }

  @Get()
  @Allow('imports:write')
  @Reply(importPageSchema)
  listImports(
    @Ctx() ctx: Context,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<ImportSummary>> {
    return this.history.list(ctx, query);
  }

  @Get('template')
  @Allow('imports:write')
  @FileReply()
  downloadImportTemplate(
    @Ctx() ctx: Context,
    @Query({ schema: downloadQuerySchema }) { format }: DownloadQuery,
    @Res() response: Response,
  ): Promise<void> {
    return sendTable(response, templateTable(ctx.language), format);
  }

  @Get(':id')
  @Allow('imports:write')
  @Reply(importSchema)
  getImport(@Ctx() ctx: Context, @Id() id: string): Promise<ImportDetails> {
    return this.history.get(ctx, id);
  }

  @Get(':id/source')
  @Allow('citizens:read')
  @Reply(sourceSchema)
  getImportSource(@Ctx() ctx: Context, @Id() id: string): Promise<ImportSource> {
    return this.history.source(ctx, id);
  }

  @Put(':id/options')
  @Allow('imports:write')
  @Reply(importSchema, 202)
  async setImportOptions(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: optionsSchema }) options: Overrides,
  ): Promise<ImportDetails> {
    await this.imports.setOptions(ctx, id, options);
    return this.history.get(ctx, id);
  }

  @Post(':id/commit')
  @Allow('imports:write')
  @Reply(importSchema, 202)
  async commitImport(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: commitSchema }) commit: Commit,
  ): Promise<ImportDetails> {
    await this.imports.commit(ctx, id, commit);
    return this.history.get(ctx, id);
  }

  @Post(':id/cancel')
  @Allow('imports:write')
  @Reply(importSchema, 202)
  async cancelImport(@Ctx() ctx: Context, @Id() id: string): Promise<ImportDetails> {
    await this.imports.cancel(ctx, id);
    return this.history.get(ctx, id);
  }

  @Post(':id/undo')
  @Allow('imports:write')
  @Reply(importSchema, 202)
  async undoImport(@Ctx() ctx: Context, @Id() id: string): Promise<ImportDetails> {
    await this.imports.undo(ctx, id);
    return this.history.get(ctx, id);
  }
}
