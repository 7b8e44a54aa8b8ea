import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AiModule } from '../ai/index.js';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { FieldsModule } from '../fields/index.js';
import { CheckedFilesService } from './checked/checked-files.service.js';
import { CheckedFileReaderService } from './checked/checked-file-reader.service.js';
import { ListsModule } from '../lists/index.js';
import { DemoImportService } from './demo-import.service.js';
import { DemoListService } from './demo-list.service.js';
import { ImportRowEntity } from './entities/import-row.entity.js';
import { ImportEntity } from './entities/import.entity.js';
import { KeptRecordEntity } from './entities/kept-record.entity.js';
import { RememberedMappingEntity } from './entities/remembered-mapping.entity.js';
import { UploadBlockEntity } from './entities/upload-block.entity.js';
import { ImportHistoryService } from './import-history.service.js';
import { ImportPrivacyRepository } from './import-privacy.repository.js';
import { ImportPrivacyService } from './import-privacy.service.js';
import { ImportStateService } from './import-state.service.js';
import { ImportsController } from './imports.controller.js';
import { ImportsRepository } from './imports.repository.js';
import { ImportsService } from './imports.service.js';
import { ImportFieldsService } from './own-fields/import-fields.service.js';
import { AnalysisProcessor } from './preview/analysis.processor.js';
import { PreviewsService } from './preview/previews.service.js';
import { RememberedMappingsRepository } from './preview/remembered-mappings.repository.js';
import { ImportReportController } from './report/import-report.controller.js';
import { RowReportRepository } from './report/row-report.repository.js';
import { RowReportService } from './report/row-report.service.js';
import { ReaderThreadsService } from './thread/reader-threads.service.js';
import { UploadsRepository } from './upload/uploads.repository.js';
import { UploadsService } from './upload/uploads.service.js';
import { AreaRowsRepository } from './writer/area-rows.repository.js';
import { CommitProcessor } from './writer/commit.processor.js';
import { FileHouseholdsRepository } from './writer/file-households.repository.js';
import { RecordNumbersRepository } from './writer/record-numbers.repository.js';
import { RowWriterService } from './writer/row-writer.service.js';
import { StagingRepository } from './writer/staging.repository.js';
import { UndoRepository } from './writer/undo.repository.js';
import { UndoService } from './writer/undo.service.js';
import { UpdatesRepository } from './writer/updates.repository.js';
import { WithheldCellsRepository } from './writer/withheld-cells.repository.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([
      ImportEntity,
      ImportRowEntity,
      KeptRecordEntity,
      RememberedMappingEntity,
      UploadBlockEntity,
    ]),
    AiModule,
    AuditModule,
    CitizensModule,
    FieldsModule,
    ListsModule,
  ],
  controllers: [ImportsController, ImportReportController],
  providers: [
    AreaRowsRepository,
    AnalysisProcessor,
    CheckedFileReaderService,
    CheckedFilesService,
    CommitProcessor,
    DemoImportService,
    DemoListService,
    ImportFieldsService,
    ImportHistoryService,
    ImportPrivacyRepository,
    ImportPrivacyService,
    ImportStateService,
    ImportsRepository,
    ImportsService,
    PreviewsService,
    ReaderThreadsService,
    RememberedMappingsRepository,
    RowReportRepository,
    RowReportService,
    FileHouseholdsRepository,
    RecordNumbersRepository,
    RowWriterService,
    StagingRepository,
    UndoRepository,
    UndoService,
    UpdatesRepository,
    WithheldCellsRepository,
    UploadsRepository,
    UploadsService,
  ],
  exports: [CheckedFileReaderService, CheckedFilesService],
})
export class ImportModule {}
