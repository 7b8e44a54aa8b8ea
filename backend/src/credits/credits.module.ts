import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CreditAccountEntity } from './credit-account.entity.js';
import { LedgerEntity } from './ledger-entry.entity.js';
import { AuditModule } from '../audit/index.js';
import { CreditReportsService } from './credit-reports.service.js';
import { CreditsController } from './credits.controller.js';
import { CreditsService } from './credits.service.js';
import { ReservationsService } from './reservations.service.js';
import { TenantCreditsController } from './tenant-credits.controller.js';

@Module({
  imports: [TypeOrmModule.forFeature([CreditAccountEntity, LedgerEntity]), AuditModule],
  controllers: [CreditsController, TenantCreditsController],
  providers: [CreditReportsService, CreditsService, ReservationsService],
  exports: [CreditReportsService, CreditsService, ReservationsService],
})
export class CreditsModule {}
