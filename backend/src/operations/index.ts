export { BackupScheduleService } from './backups/backup-schedule.service.js';
export { OperationsModule } from './operations.module.js';
export { FINISH_RESTORE } from './restores/finish-restore.job.js';
