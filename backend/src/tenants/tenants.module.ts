import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/audit.module.js';
import { AuthModule } from '../auth/auth.module.js';
import { CitizensModule } from '../citizens/citizens.module.js';
import { CreditsModule } from '../credits/credits.module.js';
import { TenantDeletion } from './tenant-deletion.js';
import { TenantsController } from './tenants.controller.js';
import { Tenants } from './tenants.js';

@Module({
  imports: [AuditModule, AuthModule, CitizensModule, CreditsModule],
  controllers: [TenantsController],
  providers: [TenantDeletion, Tenants],
})
export class TenantsModule {}
