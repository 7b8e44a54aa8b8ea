import { addDays, today } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { TalliesService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { isLimited, withoutLimit } from '../../platform/access/limit.js';
import { CacheService } from '../../platform/cache/cache.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { DismissalsRepository } from '../dismissals/dismissals.repository.js';
import { ANOMALY_TYPES, describeType } from '../rules/anomaly-types.js';
import type { AnomalySummaryDto, QualityHistoryDto } from './dto/summary.dto.js';
import { FlaggedRecordsRepository, rulesDigest } from './flagged-records.repository.js';
import { QualityDaysRepository } from './quality-days.repository.js';
import { applyDismissals, type Quality, summarise } from './summarise.js';

const CACHE_SECONDS = 24 * 3600;
const TREND_DAYS = 365;

/** The counts of anomalies and the quality score. Both are up to date whenever they are read. */
@Injectable()
export class DataQualityService {
  constructor(
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly days: QualityDaysRepository,
    private readonly dismissals: DismissalsRepository,
    private readonly flagged: FlaggedRecordsRepository,
    private readonly tallies: TalliesService,
  ) {}

  /** Checks the records that changed since the last call, so it may write. Call it outside a transaction. */
  async summary(ctx: Context): Promise<AnomalySummaryDto> {
    const key = [await this.tallies.version(ctx), rulesDigest()];
    const groups = await this.cache.remember(
      ctx,
      { name: 'anomalies', key, ttlSeconds: CACHE_SECONDS },
      async () => {
        // The flags are shared, so they are always brought up to date for the whole register.
        await this.database.transaction(withoutLimit(ctx), async (tx) =>
          this.flagged.refresh(tx, await this.tallies.total(tx)),
        );
        return this.database.transaction(ctx, async (tx) =>
          this.flagged.group(tx, await this.tallies.total(tx)),
        );
      },
    );
    const { adjustments, dismissed } = applyDismissals(
      await this.database.transaction(ctx, (tx) => this.dismissals.group(tx)),
    );
    const { recordsByType, ...quality } = summarise([...groups, ...adjustments]);
    if (!isLimited(ctx)) await this.keepForTrend(ctx, quality);

    const types = ANOMALY_TYPES.map((type) => ({
      ...describeType(type, ctx.language),
      records: recordsByType[type],
      dismissed: dismissed[type],
    }));
    return { ...quality, types };
  }

  /** The last measurement of each day of the past year, oldest first. It never waits for a scan. */
  trend(ctx: Context): Promise<QualityHistoryDto> {
    return this.database.transaction(ctx, async (tx) => ({
      days: await this.days.after(tx, addDays(today(), -TREND_DAYS)),
    }));
  }

  private keepForTrend(
    ctx: Context,
    { score, records, affected }: Omit<Quality, 'recordsByType'>,
  ): Promise<void> {
    const day = today();
    return this.database.transaction(ctx, (tx) =>
      score === null ? this.days.delete(tx, day) : this.days.upsert(tx, { day, score, records, affected }),
    );
  }
}
