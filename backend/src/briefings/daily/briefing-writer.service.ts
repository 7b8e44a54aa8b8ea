import { today } from '@kutuk/locale/calendar';
import type { Language } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import { GatewayService } from '../../ai/index.js';
import { RegisterStatisticsService, TalliesService } from '../../citizens/index.js';
import { PairsService } from '../../duplicates/index.js';
import { type Context, systemContext } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { defineJob } from '../../platform/queue/job.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { AnomalyExplainerService } from '../anomalies/anomaly-explainer.service.js';
import type { BriefingFacts } from './briefing-facts.js';
import { BRIEFING } from './briefing.prompt.js';
import { BriefingsRepository } from './briefings.repository.js';

export const WRITE_BRIEFING = defineJob<{ language: Language }>('briefings.write', 'light', 2);

const MINUTE_MS = 60_000;
export const BRIEFING_LIFE_MS = 360 * MINUTE_MS;
const RETRY_AFTER_MS = 10 * MINUTE_MS;
export const REFRESH_EVERY_SECONDS = 900;
const PROBLEMS_SHOWN = 3;

/** Has the model write briefings, in jobs, and only for tenants where someone reads them. */
@Injectable()
export class BriefingWriterService {
  constructor(
    private readonly anomalies: AnomalyExplainerService,
    private readonly briefings: BriefingsRepository,
    private readonly database: DatabaseService,
    private readonly gateway: GatewayService,
    private readonly jobs: JobsService,
    private readonly pairs: PairsService,
    private readonly statistics: RegisterStatisticsService,
    private readonly tallies: TalliesService,
  ) {}

  async facts(ctx: Context): Promise<BriefingFacts> {
    const quality = await this.anomalies.facts(ctx);
    const { addedByMonth } = await this.statistics.read(ctx);
    const { likely, possible, scan } = await this.pairs.summary(ctx);
    return {
      ...quality,
      problems: quality.problems.slice(0, PROBLEMS_SHOWN),
      addedThisMonth: addedByMonth.find(({ month }) => today().startsWith(month))?.count ?? 0,
      ...(scan?.status === 'running' && likely + possible === 0
        ? { duplicateScanStillRunning: true }
        : { likelyDuplicatePairs: likely, possibleDuplicatePairs: possible }),
    };
  }

  /** Starts the job if the briefing is due within `withinSeconds`. Concurrent calls start only one job. */
  request(ctx: Context, withinSeconds = 0): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      if (await this.briefings.claim(tx, withinSeconds))
        await this.jobs.enqueue(tx, WRITE_BRIEFING, { language: tx.language });
    });
  }

  /** Renews only the briefings that someone has read, so that no credit is spent on unread texts. */
  async refreshIfInUse(ctx: Context): Promise<void> {
    if (!this.gateway.hasProvider) return;
    const inUse = await this.database.transaction(ctx, (tx) =>
      this.briefings.languagesToRenew(tx, REFRESH_EVERY_SECONDS),
    );
    if (inUse.length === 0 || (await this.gateway.obstacle(ctx))) return;
    for (const language of inUse) await this.request({ ...ctx, language }, REFRESH_EVERY_SECONDS);
  }

  async write(ctx: Context, signal: AbortSignal): Promise<void> {
    const { tenantId, requestId } = ctx;
    const row = await this.database.transaction(ctx, (tx) => this.briefings.findClaimed(tx));
    if (!row) return;
    const registerVersion = String(await this.tallies.version(ctx));
    const facts = await this.facts(ctx);
    // The text is kept if the facts are unchanged. A new one is for everyone, so it counts against no user's daily cap.
    const answer =
      row.text !== null && row.facts === JSON.stringify(facts)
        ? ({ ok: true, output: row.text } as const)
        : await this.gateway.ask({ ...systemContext(tenantId), requestId }, BRIEFING, facts, { signal });
    if (!answer.ok) signal.throwIfAborted();
    const isLasting = answer.ok && !facts.duplicateScanStillRunning;
    const dueAt = new Date(Date.now() + (isLasting ? BRIEFING_LIFE_MS : RETRY_AFTER_MS));
    const columns = answer.ok
      ? {
          text: answer.output,
          facts: JSON.stringify(facts),
          registerVersion,
          generatedAt: new Date(),
          fallback: null,
        }
      : { fallback: answer.reason };
    await this.database.transaction(ctx, (tx) =>
      this.briefings.update(tx, { ...columns, dueAt, isWriting: false }),
    );
  }
}
