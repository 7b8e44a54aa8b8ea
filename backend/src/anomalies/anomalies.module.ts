import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audit/index.js';
import { BulkEditsModule } from '../bulk-edits/index.js';
import { CitizensModule } from '../citizens/index.js';
import { AnomaliesController } from './anomalies.controller.js';
import { AnomaliesRepository } from './anomalies.repository.js';
import { AnomaliesService } from './anomalies.service.js';
import { DismissalHolderRepository } from './dismissals/dismissal-holder.repository.js';
import { DismissalHolderService } from './dismissals/dismissal-holder.service.js';
import { DismissalsRepository } from './dismissals/dismissals.repository.js';
import { DismissalsService } from './dismissals/dismissals.service.js';
import { AnomalyDismissalEntity } from './dismissals/entities/anomaly-dismissal.entity.js';
import { BulkFixesController } from './fixes/bulk-fixes.controller.js';
import { BulkFixesService } from './fixes/bulk-fixes.service.js';
import { FixKindsService } from './fixes/fix-kinds.service.js';
import { FixProposalsRepository } from './fixes/fix-proposals.repository.js';
import { DataQualityProcessor } from './summary/data-quality.processor.js';
import { DataQualityService } from './summary/data-quality.service.js';
import { FlaggedRecordEntity } from './summary/entities/flagged-record.entity.js';
import { FlaggingRulesEntity } from './summary/entities/flagging-rules.entity.js';
import { QualityDayEntity } from './summary/entities/quality-day.entity.js';
import { FlaggedRecordsRepository } from './summary/flagged-records.repository.js';
import { QualityDaysRepository } from './summary/quality-days.repository.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([
      AnomalyDismissalEntity,
      FlaggedRecordEntity,
      FlaggingRulesEntity,
      QualityDayEntity,
    ]),
    AuditModule,
    BulkEditsModule,
    CitizensModule,
  ],
  controllers: [AnomaliesController, BulkFixesController],
  providers: [
    AnomaliesRepository,
    AnomaliesService,
    BulkFixesService,
    DataQualityProcessor,
    DataQualityService,
    DismissalHolderRepository,
    DismissalHolderService,
    DismissalsRepository,
    DismissalsService,
    FixKindsService,
    FixProposalsRepository,
    FlaggedRecordsRepository,
    QualityDaysRepository,
  ],
  exports: [DataQualityService],
})
export class AnomaliesModule {}
