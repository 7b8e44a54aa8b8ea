import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { BulkFixEntity } from './fixes/bulk-fix.entity.js';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { AnomaliesController } from './anomalies.controller.js';
import { AnomaliesService } from './anomalies.service.js';
import { DismissalsService } from './dismissals/dismissals.service.js';
import { BulkFixesController } from './fixes/bulk-fixes.controller.js';
import { BulkFixesService } from './fixes/bulk-fixes.service.js';
import { FixRunnerService } from './fixes/fix-runner.service.js';
import { DataQualityService } from './summary/data-quality.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([BulkFixEntity]), AuditModule, CitizensModule],
  controllers: [AnomaliesController, BulkFixesController],
  providers: [AnomaliesService, BulkFixesService, DataQualityService, DismissalsService, FixRunnerService],
  exports: [DataQualityService],
})
export class AnomaliesModule {}
