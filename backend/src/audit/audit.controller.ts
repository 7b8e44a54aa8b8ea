import { Controller, Get, Query } from '@nestjs/common';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import type { Page } from '../platform/http/paging.js';
import { Reply } from '../platform/http/route.decorators.js';
import { AuditTrail } from './audit-trail.js';
import { AuditVerifier } from './audit-verifier.js';
import {
  type AuditChoices,
  auditChoicesSchema,
  type AuditEvent,
  auditPageSchema,
  type AuditQuery,
  auditQuerySchema,
  type Verification,
  verificationSchema,
} from './audit.schemas.js';

@Controller('audit')
export class AuditController {
  constructor(
    private readonly trail: AuditTrail,
    private readonly verifier: AuditVerifier,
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

  @Get('verify')
  @Allow('audit:read')
  @Reply(verificationSchema)
  verifyAuditChain(@Ctx() ctx: Context): Promise<Verification> {
    return this.verifier.verify(ctx);
  }
}
