import { Module } from '@nestjs/common';
import { AuditChain } from './audit-chain.js';
import { AuditExport } from './audit-export.js';
import { AuditTrail } from './audit-trail.js';
import { AuditVerifier } from './audit-verifier.js';
import { AuditController } from './audit.controller.js';
import { Audit } from './audit.js';

@Module({
  controllers: [AuditController],
  providers: [Audit, AuditChain, AuditExport, AuditTrail, AuditVerifier],
  exports: [Audit, AuditChain, AuditTrail],
})
export class AuditModule {}
