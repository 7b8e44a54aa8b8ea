import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { ListsModule } from '../lists/index.js';
import { DuplicateHolderRepository } from './duplicate-holder.repository.js';
import { DuplicateHolderService } from './duplicate-holder.service.js';
import { DuplicatesController } from './duplicates.controller.js';
import { BulkMergeProcessor } from './merges/bulk-merge.processor.js';
import { BulkMergesService } from './merges/bulk-merges.service.js';
import { MergeEntity } from './merges/entities/merge.entity.js';
import { PendingBulkMergeEntity } from './merges/entities/pending-bulk-merge.entity.js';
import { MergePlansService } from './merges/merge-plans.service.js';
import { MergeUndoService } from './merges/merge-undo.service.js';
import { MergesController } from './merges/merges.controller.js';
import { MergesRepository } from './merges/merges.repository.js';
import { MergesService } from './merges/merges.service.js';
import { PendingBulkMergesRepository } from './merges/pending-bulk-merges.repository.js';
import { CandidatesRepository } from './pairs/candidates.repository.js';
import { DismissalsRepository } from './pairs/dismissals.repository.js';
import { DismissalsService } from './pairs/dismissals.service.js';
import { DismissalEntity } from './pairs/entities/dismissal.entity.js';
import { PairEntity } from './pairs/entities/pair.entity.js';
import { RecheckEntity } from './pairs/entities/recheck.entity.js';
import { LookalikesService } from './pairs/lookalikes.service.js';
import { PairsRepository } from './pairs/pairs.repository.js';
import { PairsService } from './pairs/pairs.service.js';
import { RechecksRepository } from './pairs/rechecks.repository.js';
import { RechecksService } from './pairs/rechecks.service.js';
import { PairReviewsService } from './review/pair-reviews.service.js';
import { ChangesScanService } from './scans/changes-scan.service.js';
import { KnowledgeEntity } from './scans/entities/knowledge.entity.js';
import { ScanEntity } from './scans/entities/scan.entity.js';
import { ScanProcessor } from './scans/scan.processor.js';
import { ScansRepository } from './scans/scans.repository.js';
import { ScansService } from './scans/scans.service.js';

const shared = [LookalikesService, MergesService, PairReviewsService, PairsService];

@Module({
  imports: [
    TypeOrmModule.forFeature([
      DismissalEntity,
      KnowledgeEntity,
      MergeEntity,
      PairEntity,
      PendingBulkMergeEntity,
      RecheckEntity,
      ScanEntity,
    ]),
    AuditModule,
    CitizensModule,
    ListsModule,
  ],
  controllers: [DuplicatesController, MergesController],
  providers: [
    ...shared,
    BulkMergeProcessor,
    BulkMergesService,
    CandidatesRepository,
    ChangesScanService,
    DismissalsRepository,
    DismissalsService,
    DuplicateHolderRepository,
    DuplicateHolderService,
    MergePlansService,
    MergeUndoService,
    MergesRepository,
    PairsRepository,
    PendingBulkMergesRepository,
    RechecksRepository,
    RechecksService,
    ScanProcessor,
    ScansRepository,
    ScansService,
  ],
  exports: shared,
})
export class DuplicatesModule {}
