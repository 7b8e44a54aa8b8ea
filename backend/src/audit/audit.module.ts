import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditChainProcessor } from './audit-chain.processor.js';
import { AuditChainRepository } from './audit-chain.repository.js';
import { AuditChainService } from './audit-chain.service.js';
import { AuditErasureRepository } from './audit-erasure.repository.js';
import { AuditEventsRepository } from './audit-events.repository.js';
import { AuditExportService } from './audit-export.service.js';
import { AuditTrailService } from './audit-trail.service.js';
import { AuditVerifierService } from './audit-verifier.service.js';
import { AuditController } from './audit.controller.js';
import { AuditService } from './audit.service.js';
import { AuditDetailsEntity } from './entities/audit-details.entity.js';
import { AuditEventEntity } from './entities/audit-event.entity.js';
import { AuditHeadEntity } from './entities/audit-head.entity.js';
import { AuditLinkEntity } from './entities/audit-link.entity.js';
import { UnchainedEventEntity } from './entities/unchained-event.entity.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([
      AuditDetailsEntity,
      AuditEventEntity,
      AuditHeadEntity,
      AuditLinkEntity,
      UnchainedEventEntity,
    ]),
  ],
  controllers: [AuditController],
  providers: [
    AuditChainProcessor,
    AuditChainRepository,
    AuditChainService,
    AuditErasureRepository,
    AuditEventsRepository,
    AuditExportService,
    AuditService,
    AuditTrailService,
    AuditVerifierService,
  ],
  exports: [AuditChainService, AuditErasureRepository, AuditService, AuditTrailService],
})
export class AuditModule {}
