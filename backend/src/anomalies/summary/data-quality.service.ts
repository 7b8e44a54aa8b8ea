import { Injectable } from '@nestjs/common';
import { BulkChangesService, TalliesService } from '../../citizens/index.js';
import { addDays, today } from '@kutuk/locale/calendar';
import type { Context } from '../../platform/access/context.js';
import { CacheService } from '../../platform/cache/cache.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { defineJob } from '../../platform/queue/job.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import type { AnomalySummary, QualityDay } from '../anomaly.schemas.js';
import { ANOMALIES, ANOMALY_TYPES } from '../rules/anomaly-types.js';
import { groupRecords, weighDismissals } from './count-anomalies.js';
import { rulesDigest } from './flag-records.js';
import { summarise, type Quality } from './summarise.js';

const MEASURE_QUALITY = defineJob<Record<string, never>>('anomalies.measure', 'heavy');
const HOUR_SECONDS = 3600;
const TREND_DAYS = 365;

/** The counts of anomalies and the quality score.  Both are current whenever they are asked for. */
@Injectable()
export class DataQualityService {
  constructor(
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly tallies: TalliesService,
    bulkChanges: BulkChangesService,
    jobs: JobsService,
  ) {
    // These only fill the trend and spare the next reader a wait.
    jobs.handle(MEASURE_QUALITY, { run: async (ctx) => void (await this.summary(ctx)) });
    bulkChanges.onChange((tx) => jobs.enqueue(tx, MEASURE_QUALITY, {}));
    jobs.forEachTenant('anomalies.trend', HOUR_SECONDS, (ctx) => this.summary(ctx));
  }

  /** Judges what has changed since the last call, so it may write. Call it outside a transaction. */
  async summary(ctx: Context): Promise<AnomalySummary> {
    const key = [await this.tallies.version(ctx), rulesDigest()];
    const groups = await this.cache.remember(
      ctx,
      { name: 'anomalies', key, ttlSeconds: 24 * HOUR_SECONDS },
      () => this.database.transaction(ctx, async (tx) => groupRecords(tx, await this.tallies.total(tx))),
    );
    const { moves, dismissed } = await this.database.transaction(ctx, weighDismissals);
    const { recordsByType, ...quality } = summarise([...groups, ...moves]);
    await this.keepForTrend(ctx, quality);

    const types = ANOMALY_TYPES.map((type) => ({
      type,
      severity: ANOMALIES[type].severity,
      label: ANOMALIES[type].label[ctx.language],
      advice: ANOMALIES[type].advice[ctx.language],

      records: recordsByType[type],
      dismissed: dismissed[type],
    }));
    return { ...quality, types };
  }

  /** The last measurement of each day of the past year, oldest first. It never waits for a scan. */
  trend(ctx: Context): Promise<QualityDay[]> {
    return this.database.query(
      ctx,
      'SELECT day, score, records, affected FROM quality_days WHERE day > $1 ORDER BY day',
      [addDays(today(), -TREND_DAYS)],
    );
  }

  private async keepForTrend(
    ctx: Context,
    { score, records, affected }: Omit<Quality, 'recordsByType'>,
  ): Promise<void> {
    if (score === null) {
      await this.database.query(ctx, 'DELETE FROM quality_days WHERE day = $1', [today()]);
      return;
    }
    await this.database.query(
      ctx,
      `INSERT INTO quality_days AS q (day, score, records, affected) VALUES ($1, $2, $3, $4)
       ON CONFLICT (tenant_id, day) DO UPDATE SET score = $2, records = $3, affected = $4
       WHERE (q.score, q.records, q.affected) <> ($2, $3, $4)`,
      [today(), score, records, affected],
    );
  }
}
