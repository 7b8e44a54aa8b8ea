import { Injectable } from '@nestjs/common';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { BULK_MERGE_JOB, BulkMergesService } from './bulk-merges.service.js';

/** Finishes a bulk merge whose request was cut short. */
@Injectable()
export class BulkMergeProcessor {
  constructor(bulkMerges: BulkMergesService, jobs: JobsService) {
    jobs.handle(BULK_MERGE_JOB, {
      run: (ctx, { batchId }, signal) => bulkMerges.finish(ctx, batchId, signal),
    });
  }
}
