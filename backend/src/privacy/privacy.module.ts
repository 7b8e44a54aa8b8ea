import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/audit.module.js';
import { CitizensModule } from '../citizens/citizens.module.js';
import { AccessFiles } from './access/access-files.js';
import { Erasure } from './erasure/erasure.js';
import { LegalHolds } from './erasure/legal-holds.js';
import { TenantExport } from './export/tenant-export.js';
import { People } from './people.js';
import { PersonController } from './person.controller.js';
import { PrivacyController } from './privacy.controller.js';
import { Requests } from './requests/requests.js';
import { Disposals } from './retention/disposals.js';
import { Retention } from './retention/retention.js';

@Module({
  imports: [AuditModule, CitizensModule],
  controllers: [PersonController, PrivacyController],
  providers: [AccessFiles, Disposals, Erasure, LegalHolds, People, Requests, Retention, TenantExport],
})
export class PrivacyModule {}
