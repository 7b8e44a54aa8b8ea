import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/index.js';
import { AuthModule } from '../auth/index.js';
import { CitizensModule } from '../citizens/index.js';
import { CreditsModule } from '../credits/index.js';
import { TenantDeletionProcessor } from './tenant-deletion.processor.js';
import { TenantDeletionRepository } from './tenant-deletion.repository.js';
import { TenantDeletionService } from './tenant-deletion.service.js';
import { TenantsController } from './tenants.controller.js';
import { TenantsService } from './tenants.service.js';

@Module({
  imports: [AuditModule, AuthModule, CitizensModule, CreditsModule],
  controllers: [TenantsController],
  providers: [TenantDeletionProcessor, TenantDeletionRepository, TenantDeletionService, TenantsService],
  exports: [TenantDeletionService],
})
export class TenantsModule {}
