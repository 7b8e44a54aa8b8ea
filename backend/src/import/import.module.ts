import { Module } from '@nestjs/common';
import { AiModule } from '../ai/ai.module.js';
import { AuditModule } from '../audit/audit.module.js';
import { CitizensModule } from '../citizens/citizens.module.js';
import { DemoImport } from './demo-import.js';
import { ImportHistory } from './import-history.js';
import { ImportPrivacy } from './import-privacy.js';
import { ImportStore } from './import-store.js';
import { ImportsController } from './imports.controller.js';
import { Imports } from './imports.js';
import { Analyser } from './preview/analyser.js';
import { Previews } from './preview/previews.js';
import { RememberedMappings } from './preview/remembered-mappings.js';
import { ImportReportController } from './report/report.controller.js';
import { RowReport } from './report/row-report.js';
import { ReaderThreads } from './thread/reader-threads.js';
import { Uploads } from './upload/uploads.js';
import { Importer } from './writer/importer.js';

@Module({
  imports: [AiModule, AuditModule, CitizensModule],
  controllers: [ImportsController, ImportReportController],
  providers: [
    Analyser,
    DemoImport,
    Importer,
    ImportHistory,
    ImportPrivacy,
    Imports,
    ImportStore,
    Previews,
    ReaderThreads,
    RememberedMappings,
    RowReport,
    Uploads,
  ],
})
export class ImportModule {}
