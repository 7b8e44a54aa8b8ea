import { Controller, Get, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import type { Page } from '../platform/http/paging.js';
import { FileReply, Reply } from '../platform/http/route.decorators.js';
import { sendTable } from '../platform/tables/send-table.js';
import { AuditExportService } from './audit-export.service.js';
import { AuditTrailService } from './audit-trail.service.js';
import { AuditVerifierService } from './audit-verifier.service.js';
import {
  type AuditChoices,
  auditChoicesSchema,
  type AuditEvent,
  type AuditExportQuery,
  auditExportSchema,
  auditPageSchema,
  type AuditQuery,
  auditQuerySchema,
  type Verification,
  verificationSchema,
} from './audit.schemas.js';

@Controller('audit')
export class AuditController {
  constructor(
    private readonly exporter: AuditExportService,
    private readonly trail: AuditTrailService,
    private readonly verifier: AuditVerifierService,
  ) {}

  @Get()
  @Allow('audit:read')
  @Reply(auditPageSchema)
  listAuditEvents(
    @Ctx() ctx: Context,
    @Query({ schema: auditQuerySchema }) query: AuditQuery,
  ): Promise<Page<AuditEvent>> {
    return this.trail.list(ctx, query);
  }

  @Get('choices')
  @Allow('audit:read')
  @Reply(auditChoicesSchema)
  getAuditChoices(@Ctx() ctx: Context): Promise<AuditChoices> {
    return this.trail.choices(ctx);
  }

  /** Operators' own sign-ins and deeds. It holds nothing of any municipality's residents. */
  @Get('installation')
  @Allow('installation:manage')
  @Reply(auditPageSchema)
  listInstallationEvents(
    @Ctx() ctx: Context,
    @Query({ schema: auditQuerySchema }) query: AuditQuery,
  ): Promise<Page<AuditEvent>> {
    return this.trail.list(ctx, query);
  }

  @Get('export')
  @Allow('audit:read')
  @FileReply()
  async exportAuditEvents(
    @Ctx() ctx: Context,
    @Query({ schema: auditExportSchema }) { format, ...filter }: AuditExportQuery,
    @Res() response: Response,
  ): Promise<void> {
    await sendTable(response, await this.exporter.table(ctx, filter), format);
  }

  @Get('verify')
  @Allow('audit:read')
  @Reply(verificationSchema)
  verifyAuditChain(@Ctx() ctx: Context): Promise<Verification> {
    return this.verifier.verify(ctx);
  }
}
