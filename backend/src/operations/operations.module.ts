import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/audit.module.js';
import { FailedJobs } from './failed-jobs.js';
import { OperationsController } from './operations.controller.js';

@Module({ imports: [AuditModule], controllers: [OperationsController], providers: [FailedJobs] })
export class OperationsModule {}
