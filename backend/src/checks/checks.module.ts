import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { DuplicatesModule } from '../duplicates/index.js';
import { ImportModule } from '../import/index.js';
import { QueryModule } from '../query/index.js';
import { CheckHolderService } from './check-holder.service.js';
import { ChecksController } from './checks.controller.js';
import { ChecksRepository } from './checks.repository.js';
import { ChecksService } from './checks.service.js';
import { CheckRowEntity } from './entities/check-row.entity.js';
import { CheckEntity } from './entities/check.entity.js';
import { CheckResultsController } from './results/check-results.controller.js';
import { CheckResultsService } from './results/check-results.service.js';
import { CheckRowsRepository } from './rows/check-rows.repository.js';
import { CheckRowsService } from './rows/check-rows.service.js';
import { CheckProcessor } from './run/check.processor.js';
import { KnownCopiesRepository } from './run/known-copies.repository.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([CheckEntity, CheckRowEntity]),
    AuditModule,
    CitizensModule,
    DuplicatesModule,
    ImportModule,
    QueryModule,
  ],
  controllers: [ChecksController, CheckResultsController],
  providers: [
    CheckHolderService,
    CheckProcessor,
    CheckResultsService,
    CheckRowsRepository,
    CheckRowsService,
    ChecksRepository,
    ChecksService,
    KnownCopiesRepository,
  ],
})
export class ChecksModule {}
