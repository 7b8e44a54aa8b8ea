import { Injectable } from '@nestjs/common';
import { JobsService } from '../platform/queue/jobs.service.js';
import { DELETE_TENANT, TenantDeletionService } from './tenant-deletion.service.js';

@Injectable()
export class TenantDeletionProcessor {
  constructor(deletion: TenantDeletionService, jobs: JobsService) {
    jobs.handle(DELETE_TENANT, { run: (ctx, { tenantId }) => deletion.delete(ctx, tenantId) });
  }
}
