import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/index.js';
import { FailedJobsService } from './failed-jobs.service.js';
import { OperationsController } from './operations.controller.js';

@Module({ imports: [AuditModule], controllers: [OperationsController], providers: [FailedJobsService] })
export class OperationsModule {}
