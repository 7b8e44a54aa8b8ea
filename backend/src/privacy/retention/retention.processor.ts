import { Injectable } from '@nestjs/common';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { APPLY_RETENTION, RetentionService } from './retention.service.js';

/** Applies the retention periods every hour, and when they change. */
@Injectable()
export class RetentionProcessor {
  constructor(jobs: JobsService, retention: RetentionService) {
    jobs.forEachTenant('privacy.retention', 3600, (ctx) => retention.apply(ctx));
    jobs.handle(APPLY_RETENTION, { run: (ctx) => retention.apply(ctx) });
  }
}
