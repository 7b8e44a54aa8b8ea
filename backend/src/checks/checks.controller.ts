import { Body, Controller, Delete, Get, Post, Put, Query, Req } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Request } from 'express';
import { AuditedRead } from '../audit/index.js';
import {
  ApiFileBody,
  CheckedFilesService,
  ImportDetailsDto,
  ImportOptionsDto,
  receiveFile,
} from '../import/index.js';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { PageQueryDto } from '../platform/http/page.dto.js';
import { Id, NoReply, Reply } from '../platform/http/route.decorators.js';
import { CHECK_JOB } from './check-types.js';
import { CHECK_PREVIEW_VIEWED } from './checks.events.js';
import { ChecksService } from './checks.service.js';
import { CheckDto, CheckPageDto, CheckRefDto } from './dto/check.dto.js';

/** A check changes nothing and tells of many residents at once, so it needs the permission of an export. */
@Controller('checks')
export class ChecksController {
  constructor(
    private readonly checks: ChecksService,
    private readonly files: CheckedFilesService,
  ) {}

  @Post()
  @ApiOperation({ summary: 'Check a file against the register, with the suggested mapping' })
  @Allow('citizens:export')
  @ApiFileBody()
  @Reply(CheckRefDto, 202)
  async runCheck(@Ctx() ctx: Context, @Req() request: Request): Promise<CheckRefDto> {
    return { id: await receiveFile(request, (file) => this.files.upload(ctx, file, CHECK_JOB)) };
  }

  @Post('drafts')
  @ApiOperation({ summary: 'Upload a file to check once its mapping is confirmed' })
  @Allow('citizens:export')
  @ApiFileBody()
  @Reply(CheckRefDto, 202)
  async draftCheck(@Ctx() ctx: Context, @Req() request: Request): Promise<CheckRefDto> {
    return { id: await receiveFile(request, (file) => this.files.upload(ctx, file)) };
  }

  @Get()
  @ApiOperation({ summary: 'List the caller’s checks, or all for an admin, newest first' })
  @Allow('citizens:export')
  @Reply(CheckPageDto)
  listChecks(@Ctx() ctx: Context, @Query() query: PageQueryDto): Promise<CheckPageDto> {
    return this.checks.list(ctx, query);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read a check’s status and counts' })
  @Allow('citizens:export')
  @Reply(CheckDto)
  getCheck(@Ctx() ctx: Context, @Id() id: string): Promise<CheckDto> {
    return this.checks.get(ctx, id);
  }

  @Get(':id/file')
  @ApiOperation({ summary: 'Read how a check’s file is read, in the form of an import' })
  @Allow('citizens:export')
  @AuditedRead(CHECK_PREVIEW_VIEWED, ({ preview }: ImportDetailsDto) => preview !== null)
  @Reply(ImportDetailsDto)
  getCheckFile(@Ctx() ctx: Context, @Id() id: string): Promise<ImportDetailsDto> {
    return this.files.get(ctx, id);
  }

  @Put(':id/options')
  @ApiOperation({ summary: 'Choose how a draft’s file is read, and analyse it again' })
  @Allow('citizens:export')
  @Reply(ImportDetailsDto, 202)
  async setCheckOptions(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() options: ImportOptionsDto,
  ): Promise<ImportDetailsDto> {
    await this.files.setOptions(ctx, id, options);
    return this.files.get(ctx, id);
  }

  @Post(':id/start')
  @ApiOperation({ summary: 'Run a draft with the mapping that it shows' })
  @Allow('citizens:export')
  @Reply(CheckDto, 202)
  startCheck(@Ctx() ctx: Context, @Id() id: string): Promise<CheckDto> {
    return this.checks.start(ctx, id);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Delete a check with its file and rows, and stop it if it runs' })
  @Allow('citizens:export')
  @NoReply()
  deleteCheck(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.checks.delete(ctx, id);
  }
}
