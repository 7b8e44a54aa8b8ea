import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audit/index.js';
import { AllowanceProcessor } from './allowance.processor.js';
import { CreditReportsService } from './credit-reports.service.js';
import { CreditsController } from './credits.controller.js';
import { CreditsRepository } from './credits.repository.js';
import { CreditsService } from './credits.service.js';
import { CreditAccountEntity } from './entities/credit-account.entity.js';
import { LedgerEntryEntity } from './entities/ledger-entry.entity.js';
import { ReservationEntity } from './entities/reservation.entity.js';
import { ReservationsRepository } from './reservations.repository.js';
import { ReservationsService } from './reservations.service.js';
import { TenantCreditsController } from './tenant-credits.controller.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([CreditAccountEntity, LedgerEntryEntity, ReservationEntity]),
    AuditModule,
  ],
  controllers: [CreditsController, TenantCreditsController],
  providers: [
    AllowanceProcessor,
    CreditReportsService,
    CreditsRepository,
    CreditsService,
    ReservationsRepository,
    ReservationsService,
  ],
  exports: [CreditReportsService, CreditsService, ReservationsService],
})
export class CreditsModule {}
