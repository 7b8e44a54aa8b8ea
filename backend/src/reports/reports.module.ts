import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { QueryModule } from '../query/index.js';
import { ReportEntity } from './entities/report.entity.js';
import { PrintoutsController } from './printouts/printouts.controller.js';
import { PrintoutsService } from './printouts/printouts.service.js';
import { ReportErasureRepository } from './report-erasure.repository.js';
import { ReportErasureService } from './report-erasure.service.js';
import { ReportResultsService } from './report-results.service.js';
import { ReportsController } from './reports.controller.js';
import { ReportsRepository } from './reports.repository.js';
import { ReportsService } from './reports.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([ReportEntity]), AuditModule, CitizensModule, QueryModule],
  controllers: [PrintoutsController, ReportsController],
  providers: [
    PrintoutsService,
    ReportErasureRepository,
    ReportErasureService,
    ReportResultsService,
    ReportsRepository,
    ReportsService,
  ],
  exports: [ReportResultsService, ReportsService],
})
export class ReportsModule {}
