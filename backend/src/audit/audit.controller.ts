import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Response } from 'express';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { FileReply, Reply } from '../platform/http/route.decorators.js';
import { sendTable } from '../platform/tables/send-table.js';
import { AuditExportService } from './audit-export.service.js';
import { AuditTrailService } from './audit-trail.service.js';
import { AuditVerifierService } from './audit-verifier.service.js';
import { AUDIT_VIEWED } from './audit.events.js';
import { AuditedRead } from './audited-read.decorator.js';
import { AuditChoicesDto } from './dto/audit-choices.dto.js';
import { AuditPageDto } from './dto/audit-event.dto.js';
import { AuditExportQueryDto, AuditQueryDto } from './dto/audit-query.dto.js';
import { AuditVerificationDto } from './dto/audit-verification.dto.js';

@Controller('audit')
export class AuditController {
  constructor(
    private readonly exporter: AuditExportService,
    private readonly trail: AuditTrailService,
    private readonly verifier: AuditVerifierService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'List the municipality’s audit events, newest first' })
  @Allow('audit:read')
  @AuditedRead(AUDIT_VIEWED, ({ items }: AuditPageDto) => items.some(({ details }) => details))
  @Reply(AuditPageDto)
  listAuditEvents(@Ctx() ctx: Context, @Query() query: AuditQueryDto): Promise<AuditPageDto> {
    return this.trail.list(ctx, query);
  }

  @Get('choices')
  @ApiOperation({ summary: 'List the event types and actors that the audit trail can be filtered by' })
  @Allow('audit:read')
  @Reply(AuditChoicesDto)
  getAuditChoices(@Ctx() ctx: Context): Promise<AuditChoicesDto> {
    return this.trail.choices(ctx);
  }

  /** The installation's trail holds nothing about any municipality's residents. */
  @Get('installation')
  @ApiOperation({ summary: 'List the operators’ sign-ins and actions, newest first' })
  @Allow('installation:manage')
  @Reply(AuditPageDto)
  listInstallationEvents(@Ctx() ctx: Context, @Query() query: AuditQueryDto): Promise<AuditPageDto> {
    return this.trail.list(ctx, query);
  }

  @Get('export')
  @ApiOperation({ summary: 'Download the audit trail as a spreadsheet' })
  @Allow('audit:read')
  @FileReply()
  async exportAuditEvents(
    @Ctx() ctx: Context,
    @Query() { format, ...filter }: AuditExportQueryDto,
    @Res() response: Response,
  ): Promise<void> {
    await sendTable(response, await this.exporter.table(ctx, filter), format);
  }

  @Get('verify')
  @ApiOperation({ summary: 'Check that no audit event was changed or removed' })
  @Allow('audit:read')
  @Reply(AuditVerificationDto)
  verifyAuditChain(@Ctx() ctx: Context): Promise<AuditVerificationDto> {
    return this.verifier.verify(ctx);
  }
}
