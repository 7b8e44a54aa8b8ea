import { Injectable } from '@nestjs/common';
import { BulkChangesService } from '../../citizens/index.js';
import { withoutLimit } from '../../platform/access/limit.js';
import { defineJob } from '../../platform/queue/job.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { DataQualityService } from './data-quality.service.js';

const MEASURE_QUALITY = defineJob<Record<string, never>>('anomalies.measure', 'heavy');
const HOUR_SECONDS = 3600;

/** Measures the quality every hour and after each bulk change, which fills the trend and warms the cache. */
@Injectable()
export class DataQualityProcessor {
  constructor(bulkChanges: BulkChangesService, jobs: JobsService, quality: DataQualityService) {
    jobs.handle(MEASURE_QUALITY, { run: async (ctx) => void (await quality.summary(withoutLimit(ctx))) });
    bulkChanges.onChange((tx) => jobs.enqueue(tx, MEASURE_QUALITY, {}));
    jobs.forEachTenant('anomalies.trend', HOUR_SECONDS, (ctx) => quality.summary(ctx));
  }
}
