import { Injectable } from '@nestjs/common';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { FINISH_RESTORE } from './finish-restore.job.js';
import { RestoresService } from './restores.service.js';

@Injectable()
export class RestoresProcessor {
  constructor(jobs: JobsService, restores: RestoresService) {
    jobs.handle(FINISH_RESTORE, { run: (ctx, payload) => restores.finish(ctx, payload) });
  }
}
