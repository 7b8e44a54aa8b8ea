import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ImportEntity } from './import.entity.js';
import { AiModule } from '../ai/index.js';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { DemoImportService } from './demo-import.service.js';
import { ImportHistoryService } from './import-history.service.js';
import { ImportPrivacyService } from './import-privacy.service.js';
import { ImportsRepository } from './imports.repository.js';
import { ImportsController } from './imports.controller.js';
import { ImportsService } from './imports.service.js';
import { AnalyserService } from './preview/analyser.service.js';
import { PreviewsService } from './preview/previews.service.js';
import { RememberedMappingsService } from './preview/remembered-mappings.service.js';
import { ImportReportController } from './report/report.controller.js';
import { RowReportService } from './report/row-report.service.js';
import { ReaderThreadsService } from './thread/reader-threads.service.js';
import { UploadsService } from './upload/uploads.service.js';
import { ImporterService } from './writer/importer.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([ImportEntity]), AiModule, AuditModule, CitizensModule],
  controllers: [ImportsController, ImportReportController],
  providers: [
    AnalyserService,
    DemoImportService,
    ImporterService,
    ImportHistoryService,
    ImportPrivacyService,
    ImportsService,
    ImportsRepository,
    PreviewsService,
    ReaderThreadsService,
    RememberedMappingsService,
    RowReportService,
    UploadsService,
  ],
})
export class ImportModule {}
