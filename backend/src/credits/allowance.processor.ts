import { Injectable } from '@nestjs/common';
import { JobsService } from '../platform/queue/jobs.service.js';
import { CreditsService } from './credits.service.js';

const CHECK_EVERY_SECONDS = 900;

/** Grants each new month's allowance, even if nobody looks at the account. */
@Injectable()
export class AllowanceProcessor {
  constructor(credits: CreditsService, jobs: JobsService) {
    jobs.forEachTenant('credits.renew-allowance', CHECK_EVERY_SECONDS, (ctx) => credits.currentAccount(ctx));
  }
}
