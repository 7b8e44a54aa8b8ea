import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { AccessFilesRepository } from './access/access-files.repository.js';
import { AccessFilesService } from './access/access-files.service.js';
import { AuditHolderRepository } from './erasure/audit-holder.repository.js';
import { AuditHolderService } from './erasure/audit-holder.service.js';
import { ErasurePreviewService } from './erasure/erasure-preview.service.js';
import { ErasureRepository } from './erasure/erasure.repository.js';
import { ErasureService } from './erasure/erasure.service.js';
import { LegalHoldsService } from './erasure/legal-holds.service.js';
import { MentionsService } from './erasure/mentions.service.js';
import { TenantExportRepository } from './export/tenant-export.repository.js';
import { TenantExportService } from './export/tenant-export.service.js';
import { PersonController } from './person.controller.js';
import { PrivacyController } from './privacy.controller.js';
import { RequestEntity } from './requests/entities/request.entity.js';
import { RequestsHolderService } from './requests/requests-holder.service.js';
import { RequestsRepository } from './requests/requests.repository.js';
import { RequestsService } from './requests/requests.service.js';
import { DisposalsService } from './retention/disposals.service.js';
import { DisposalEntity } from './retention/entities/disposal.entity.js';
import { RetentionPeriodEntity } from './retention/entities/retention-period.entity.js';
import { RetentionProcessor } from './retention/retention.processor.js';
import { RetentionRepository } from './retention/retention.repository.js';
import { RetentionService } from './retention/retention.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([DisposalEntity, RequestEntity, RetentionPeriodEntity]),
    AuditModule,
    CitizensModule,
  ],
  controllers: [PersonController, PrivacyController],
  providers: [
    AccessFilesRepository,
    AccessFilesService,
    AuditHolderRepository,
    AuditHolderService,
    DisposalsService,
    ErasurePreviewService,
    ErasureRepository,
    ErasureService,
    LegalHoldsService,
    MentionsService,
    RequestsHolderService,
    RequestsRepository,
    RequestsService,
    RetentionProcessor,
    RetentionRepository,
    RetentionService,
    TenantExportRepository,
    TenantExportService,
  ],
  exports: [ErasureService, LegalHoldsService, RetentionService],
})
export class PrivacyModule {}
