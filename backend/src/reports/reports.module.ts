import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ReportEntity } from './entities/report.entity.js';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { BreakdownsService } from './breakdowns.service.js';
import { ReportErasureService } from './report-erasure.service.js';
import { ReportResultsService } from './report-results.service.js';
import { ReportsController } from './reports.controller.js';
import { ReportsService } from './reports.service.js';
import { ResidentListsService } from './resident-lists.service.js';
import { BreakdownsRepository } from './breakdowns.repository.js';
import { ReportsRepository } from './reports.repository.js';
import { ResidentListsRepository } from './resident-lists.repository.js';
import { ReportErasureRepository } from './report-erasure.repository.js';

@Module({
  imports: [TypeOrmModule.forFeature([ReportEntity]), AuditModule, CitizensModule],
  controllers: [ReportsController],
  providers: [
    BreakdownsRepository,
    BreakdownsService,
    ReportErasureRepository,
    ReportErasureService,
    ReportResultsService,
    ReportsRepository,
    ReportsService,
    ResidentListsRepository,
    ResidentListsService,
  ],
  exports: [BreakdownsService, ReportResultsService, ReportsService],
})
export class ReportsModule {}
