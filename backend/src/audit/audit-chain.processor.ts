import { Injectable } from '@nestjs/common';
import { JobsService } from '../platform/queue/jobs.service.js';
import { AuditChainService } from './audit-chain.service.js';

/** Links the events that are left over when a process stops between a commit and its catch-up. */
@Injectable()
export class AuditChainProcessor {
  constructor(chain: AuditChainService, jobs: JobsService) {
    jobs.forEachTenant('audit.chain', 60, (ctx) => chain.catchUp(ctx), { withInstallation: true });
  }
}
