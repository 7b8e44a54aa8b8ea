import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/audit.module.js';
import { CreditReports } from './credit-reports.js';
import { CreditsController } from './credits.controller.js';
import { Credits } from './credits.js';
import { Reservations } from './reservations.js';
import { TenantCreditsController } from './tenant-credits.controller.js';

@Module({
  imports: [AuditModule],
  controllers: [CreditsController, TenantCreditsController],
  providers: [CreditReports, Credits, Reservations],
  exports: [CreditReports, Credits, Reservations],
})
export class CreditsModule {}
