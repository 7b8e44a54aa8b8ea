import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/audit.module.js';
import { CitizensModule } from '../citizens/citizens.module.js';
import { Breakdowns } from './breakdowns.js';
import { ReportErasure } from './report-erasure.js';
import { ReportResults } from './report-results.js';
import { ReportsController } from './reports.controller.js';
import { Reports } from './reports.js';
import { ResidentLists } from './resident-lists.js';

@Module({
  imports: [AuditModule, CitizensModule],
  controllers: [ReportsController],
  providers: [Breakdowns, ReportErasure, ReportResults, Reports, ResidentLists],
  exports: [Breakdowns, ReportResults, Reports],
})
export class ReportsModule {}
