import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { BulkEditHolderService } from './bulk-edit-holder.service.js';
import { BulkEditKindsService } from './bulk-edit-kinds.service.js';
import { BulkEditsController } from './bulk-edits.controller.js';
import { BulkEditsProcessor } from './bulk-edits.processor.js';
import { BulkEditsRepository } from './bulk-edits.repository.js';
import { BulkEditsService } from './bulk-edits.service.js';
import { BulkEditEntity } from './entities/bulk-edit.entity.js';
import { LeftRecordsRepository } from './left-records.repository.js';
import { SelectedRecordsRepository } from './selected/selected-records.repository.js';
import { SelectedRecordsService } from './selected/selected-records.service.js';
import { SelectionsRepository } from './selections.repository.js';

@Module({
  imports: [TypeOrmModule.forFeature([BulkEditEntity]), AuditModule, CitizensModule],
  controllers: [BulkEditsController],
  providers: [
    BulkEditHolderService,
    BulkEditKindsService,
    BulkEditsProcessor,
    BulkEditsRepository,
    BulkEditsService,
    LeftRecordsRepository,
    SelectedRecordsRepository,
    SelectedRecordsService,
    SelectionsRepository,
  ],
  exports: [BulkEditKindsService, BulkEditsService, SelectedRecordsService],
})
export class BulkEditsModule {}
