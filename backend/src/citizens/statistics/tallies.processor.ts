import { Injectable } from '@nestjs/common';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { TalliesService } from './tallies.service.js';

const COMPACT_EVERY_SECONDS = 60;

/** Triggers only append tallies, so this schedule keeps their table small. */
@Injectable()
export class TalliesProcessor {
  constructor(jobs: JobsService, tallies: TalliesService) {
    jobs.forEachTenant('citizens.compact-tallies', COMPACT_EVERY_SECONDS, (ctx) => tallies.compact(ctx));
  }
}
