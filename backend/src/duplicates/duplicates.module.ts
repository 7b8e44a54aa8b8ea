import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/audit.module.js';
import { CitizensModule } from '../citizens/citizens.module.js';
import { DuplicateHolder } from './duplicate-holder.js';
import { DuplicatesController } from './duplicates.controller.js';
import { BulkMerges } from './merges/bulk-merges.js';
import { MergeUndo } from './merges/merge-undo.js';
import { MergesController } from './merges/merges.controller.js';
import { Merges } from './merges/merges.js';
import { Dismissals } from './pairs/dismissals.js';
import { Lookalikes } from './pairs/lookalikes.js';
import { Pairs } from './pairs/pairs.js';
import { Rechecks } from './pairs/rechecks.js';
import { PairReviews } from './review/pair-reviews.js';
import { Scans } from './scans/scans.js';

const shared = [Merges, PairReviews, Pairs];

@Module({
  imports: [AuditModule, CitizensModule],
  controllers: [DuplicatesController, MergesController],
  providers: [...shared, BulkMerges, Dismissals, DuplicateHolder, Lookalikes, MergeUndo, Rechecks, Scans],
  exports: shared,
})
export class DuplicatesModule {}
