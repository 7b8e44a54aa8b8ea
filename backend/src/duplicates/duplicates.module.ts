import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { MergeEntity } from './merges/merge.entity.js';
import { ScanEntity } from './scans/scan.entity.js';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { DuplicateHolderService } from './duplicate-holder.service.js';
import { DuplicatesController } from './duplicates.controller.js';
import { BulkMergesService } from './merges/bulk-merges.service.js';
import { MergeUndoService } from './merges/merge-undo.service.js';
import { MergesController } from './merges/merges.controller.js';
import { MergesService } from './merges/merges.service.js';
import { DismissalsService } from './pairs/dismissals.service.js';
import { LookalikesService } from './pairs/lookalikes.service.js';
import { PairsService } from './pairs/pairs.service.js';
import { RechecksService } from './pairs/rechecks.service.js';
import { PairReviewsService } from './review/pair-reviews.service.js';
import { ScansService } from './scans/scans.service.js';

const shared = [MergesService, PairReviewsService, PairsService];

@Module({
  imports: [TypeOrmModule.forFeature([MergeEntity, ScanEntity]), AuditModule, CitizensModule],
  controllers: [DuplicatesController, MergesController],
  providers: [
    ...shared,
    BulkMergesService,
    DismissalsService,
    DuplicateHolderService,
    LookalikesService,
    MergeUndoService,
    RechecksService,
    ScansService,
  ],
  exports: shared,
})
export class DuplicatesModule {}
