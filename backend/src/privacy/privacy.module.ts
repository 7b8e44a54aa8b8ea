import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { RequestEntity } from './requests/request.entity.js';
import { DisposalEntity } from './retention/disposal.entity.js';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { AccessFilesService } from './access/access-files.service.js';
import { ErasureService } from './erasure/erasure.service.js';
import { LegalHoldsService } from './erasure/legal-holds.service.js';
import { TenantExportService } from './export/tenant-export.service.js';
import { PeopleService } from './people.service.js';
import { PersonController } from './person.controller.js';
import { PrivacyController } from './privacy.controller.js';
import { RequestsService } from './requests/requests.service.js';
import { DisposalsService } from './retention/disposals.service.js';
import { RetentionService } from './retention/retention.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([RequestEntity, DisposalEntity]), AuditModule, CitizensModule],
  controllers: [PersonController, PrivacyController],
  providers: [
    AccessFilesService,
    DisposalsService,
    ErasureService,
    LegalHoldsService,
    PeopleService,
    RequestsService,
    RetentionService,
    TenantExportService,
  ],
})
export class PrivacyModule {}
