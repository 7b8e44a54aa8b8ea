import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/index.js';
import { AuthModule } from '../auth/index.js';
import { FieldsModule } from '../fields/index.js';
import { PrivacyModule } from '../privacy/index.js';
import { TenantsModule } from '../tenants/index.js';
import { BackupScheduleService } from './backups/backup-schedule.service.js';
import { JournalService } from './backups/journal.service.js';
import { ChecksController } from './checks/checks.controller.js';
import { ChecksService } from './checks/checks.service.js';
import { FailedJobsService } from './failed-jobs.service.js';
import { OperationsController } from './operations.controller.js';
import { JournalReplayService } from './restores/journal-replay.service.js';
import { RestoresController } from './restores/restores.controller.js';
import { RestoresProcessor } from './restores/restores.processor.js';
import { RestoresRepository } from './restores/restores.repository.js';
import { RestoresService } from './restores/restores.service.js';

@Module({
  imports: [AuditModule, AuthModule, FieldsModule, PrivacyModule, TenantsModule],
  controllers: [ChecksController, OperationsController, RestoresController],
  providers: [
    BackupScheduleService,
    ChecksService,
    FailedJobsService,
    JournalReplayService,
    JournalService,
    RestoresProcessor,
    RestoresRepository,
    RestoresService,
  ],
})
export class OperationsModule {}
