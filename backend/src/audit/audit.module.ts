import { Module } from '@nestjs/common';
import { AuditChainService } from './audit-chain.service.js';
import { AuditExportService } from './audit-export.service.js';
import { AuditTrailService } from './audit-trail.service.js';
import { AuditVerifierService } from './audit-verifier.service.js';
import { AuditController } from './audit.controller.js';
import { AuditService } from './audit.service.js';

@Module({
  controllers: [AuditController],
  providers: [AuditService, AuditChainService, AuditExportService, AuditTrailService, AuditVerifierService],
  exports: [AuditService, AuditChainService, AuditTrailService],
})
export class AuditModule {}
