import { today } from '@kutuk/locale/calendar';
import { Body, Controller, Get, Post, Put, Query, Res } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Response } from 'express';
import { AuditedRead, hasItems } from '../audit/index.js';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { PageQueryDto } from '../platform/http/page.dto.js';
import { PurposeDto } from '../platform/http/purpose.dto.js';
import { FileReply, Id, Reply } from '../platform/http/route.decorators.js';
import { TenantExportService } from './export/tenant-export.service.js';
import { REQUESTS_LISTED } from './privacy.events.js';
import {
  OpenRequestsDto,
  PrivacyRequestDto,
  PrivacyRequestPageDto,
  PrivacyRequestQueryDto,
} from './requests/dto/privacy-request.dto.js';
import { ClosePrivacyRequestDto, RecordPrivacyRequestDto } from './requests/dto/write-privacy-request.dto.js';
import { RequestsService } from './requests/requests.service.js';
import { DisposalsService } from './retention/disposals.service.js';
import { DisposalPageDto } from './retention/dto/disposal.dto.js';
import { RetentionDaysDto } from './retention/dto/retention-days.dto.js';
import { RetentionService } from './retention/retention.service.js';

const STALLED_DOWNLOAD_MS = 60_000;

/** Residents' requests, retention, and the export of the whole municipality. */
@Controller('privacy')
export class PrivacyController {
  constructor(
    private readonly disposals: DisposalsService,
    private readonly requests: RequestsService,
    private readonly retention: RetentionService,
    private readonly tenantExport: TenantExportService,
  ) {}

  @Get('requests')
  @ApiOperation({ summary: 'List residents’ requests, newest first' })
  @Allow('privacy:manage')
  @AuditedRead(REQUESTS_LISTED, hasItems)
  @Reply(PrivacyRequestPageDto)
  listPrivacyRequests(
    @Ctx() ctx: Context,
    @Query() query: PrivacyRequestQueryDto,
  ): Promise<PrivacyRequestPageDto> {
    return this.requests.list(ctx, query);
  }

  @Get('requests/summary')
  @ApiOperation({ summary: 'Count the requests that await an answer' })
  @Allow('privacy:manage')
  @Reply(OpenRequestsDto)
  countOpenRequests(@Ctx() ctx: Context): Promise<OpenRequestsDto> {
    return this.requests.countOpen(ctx);
  }

  @Post('requests')
  @ApiOperation({ summary: 'Record a resident’s request' })
  @Allow('privacy:manage')
  @Reply(PrivacyRequestDto, 201)
  recordPrivacyRequest(
    @Ctx() ctx: Context,
    @Body() request: RecordPrivacyRequestDto,
  ): Promise<PrivacyRequestDto> {
    return this.requests.record(ctx, request);
  }

  @Post('requests/:id/letter')
  @ApiOperation({ summary: 'Read a closed request for its reply letter' })
  @Allow('privacy:manage')
  @Reply(PrivacyRequestDto)
  makeReplyLetter(@Ctx() ctx: Context, @Id() id: string): Promise<PrivacyRequestDto> {
    return this.requests.forLetter(ctx, id);
  }

  @Post('requests/:id/close')
  @ApiOperation({ summary: 'Close a request with its outcome' })
  @Allow('privacy:manage')
  @Reply(PrivacyRequestDto)
  closePrivacyRequest(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() closing: ClosePrivacyRequestDto,
  ): Promise<PrivacyRequestDto> {
    return this.requests.close(ctx, id, closing);
  }

  @Get('retention')
  @ApiOperation({ summary: 'Read the retention periods' })
  @Allow('privacy:manage')
  @Reply(RetentionDaysDto)
  getRetention(@Ctx() ctx: Context): Promise<RetentionDaysDto> {
    return this.retention.get(ctx);
  }

  @Put('retention')
  @ApiOperation({ summary: 'Set the retention periods and apply them' })
  @Allow('privacy:manage')
  @Reply(RetentionDaysDto)
  setRetention(@Ctx() ctx: Context, @Body() days: RetentionDaysDto): Promise<RetentionDaysDto> {
    return this.retention.set(ctx, days);
  }

  @Get('disposals')
  @ApiOperation({ summary: 'List what was erased or disposed of' })
  @Allow('privacy:manage')
  @Reply(DisposalPageDto)
  listDisposals(@Ctx() ctx: Context, @Query() query: PageQueryDto): Promise<DisposalPageDto> {
    return this.disposals.list(ctx, query);
  }

  @Post('export')
  @ApiOperation({ summary: 'Download all of the municipality’s data' })
  @Allow('privacy:manage')
  @FileReply()
  exportTenant(
    @Ctx() ctx: Context,
    @Body() { purpose }: PurposeDto,
    @Res() response: Response,
  ): Promise<void> {
    response.attachment(`kutuk-${today()}.zip`).setTimeout(STALLED_DOWNLOAD_MS, () => response.destroy());
    return this.tenantExport.write(ctx, purpose, response);
  }
}
