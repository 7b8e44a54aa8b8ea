import { Injectable } from '@nestjs/common';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { BriefingWriterService, REFRESH_EVERY_SECONDS, WRITE_BRIEFING } from './briefing-writer.service.js';

@Injectable()
export class BriefingProcessor {
  constructor(jobs: JobsService, writer: BriefingWriterService) {
    jobs.handle(WRITE_BRIEFING, {
      run: (ctx, { language }, signal) => writer.write({ ...ctx, language }, signal),
    });
    jobs.forEachTenant('briefings.refresh', REFRESH_EVERY_SECONDS, (ctx) => writer.refreshIfInUse(ctx));
  }
}
