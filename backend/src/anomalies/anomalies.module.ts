import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/audit.module.js';
import { CitizensModule } from '../citizens/citizens.module.js';
import { AnomaliesController } from './anomalies.controller.js';
import { Anomalies } from './anomalies.js';
import { Dismissals } from './dismissals/dismissals.js';
import { BulkFixesController } from './fixes/bulk-fixes.controller.js';
import { BulkFixes } from './fixes/bulk-fixes.js';
import { FixRunner } from './fixes/fix-runner.js';
import { DataQuality } from './summary/data-quality.js';

@Module({
  imports: [AuditModule, CitizensModule],
  controllers: [AnomaliesController, BulkFixesController],
  providers: [Anomalies, BulkFixes, DataQuality, Dismissals, FixRunner],
  exports: [DataQuality],
})
export class AnomaliesModule {}
