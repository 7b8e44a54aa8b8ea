import { Body, Controller, Get, Post, Put, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { z } from 'zod';
import { purposeSchema } from '../citizens/index.js';
import { today } from '@kutuk/locale/calendar';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema, pageSchema } from '../platform/http/paging.js';
import { FileReply, Id, Reply } from '../platform/http/route.decorators.js';
import { TenantExportService } from './export/tenant-export.service.js';
import {
  type Closing,
  closingSchema,
  type NewRequest,
  newRequestSchema,
  type PrivacyRequest,
  type RequestQuery,
  requestQuerySchema,
  requestSchema,
} from './requests/request.schemas.js';
import { RequestsService } from './requests/requests.service.js';
import { type Disposal, DisposalsService, disposalSchema } from './retention/disposals.service.js';
import { RetentionService, type RetentionDays, retentionSchema } from './retention/retention.service.js';
import { AuditedRead, hasItems } from '../audit/index.js';
import { REQUESTS_LISTED } from './privacy-events.js';

const STALLED_DOWNLOAD_MS = 60_000;

/** The municipality's own duties. */
@Controller('privacy')
export class PrivacyController {
  constructor(
    private readonly disposals: DisposalsService,
    private readonly requests: RequestsService,
    private readonly retention: RetentionService,
    private readonly tenantExport: TenantExportService,
  ) {}

  @Get('requests')
  @Allow('privacy:manage')
  @AuditedRead(REQUESTS_LISTED, hasItems)
  @Reply(pageSchema(requestSchema))
  listPrivacyRequests(
    @Ctx() ctx: Context,
    @Query({ schema: requestQuerySchema }) query: RequestQuery,
  ): Promise<Page<PrivacyRequest>> {
    return this.requests.list(ctx, query);
  }

  @Post('requests')
  @Allow('privacy:manage')
  @Reply(requestSchema, 201)
  recordPrivacyRequest(
    @Ctx() ctx: Context,
    @Body({ schema: newRequestSchema }) request: NewRequest,
  ): Promise<PrivacyRequest> {
    return this.requests.record(ctx, request);
  }

  @Post('requests/:id/close')
  @Allow('privacy:manage')
  @Reply(requestSchema)
  closePrivacyRequest(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: closingSchema }) closing: Closing,
  ): Promise<PrivacyRequest> {
    return this.requests.close(ctx, id, closing);
  }

  @Get('retention')
  @Allow('privacy:manage')
  @Reply(retentionSchema)
  getRetention(@Ctx() ctx: Context): Promise<RetentionDays> {
    return this.retention.get(ctx);
  }

  @Put('retention')
  @Allow('privacy:manage')
  @Reply(retentionSchema)
  setRetention(
    @Ctx() ctx: Context,
    @Body({ schema: retentionSchema }) days: RetentionDays,
  ): Promise<RetentionDays> {
    return this.retention.set(ctx, days);
  }

  @Get('disposals')
  @Allow('privacy:manage')
  @Reply(pageSchema(disposalSchema))
  listDisposals(
    @Ctx() ctx: Context,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<Disposal>> {
    return this.disposals.list(ctx, query);
  }

  @Post('export')
  @Allow('privacy:manage')
  @FileReply()
  exportTenant(
    @Ctx() ctx: Context,
    @Body({ schema: z.object({ purpose: purposeSchema }) }) { purpose }: { purpose: string },
    @Res() response: Response,
  ): Promise<void> {
    response.attachment(`kutuk-${today()}.zip`).setTimeout(STALLED_DOWNLOAD_MS, () => response.destroy());
    return this.tenantExport.write(ctx, purpose, response);
  }
}
