import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import {
  PersonalDataService,
  RETENTION_CATEGORIES,
  type RetentionCategory,
  retentionDays,
} from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { defineJob } from '../../platform/queue/job.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { DISPOSED, RETENTION_CHANGED } from '../privacy.events.js';
import { DisposalsService } from './disposals.service.js';
import type { RetentionDaysDto } from './dto/retention-days.dto.js';
import { RetentionRepository } from './retention.repository.js';

export const APPLY_RETENTION = defineJob<object>('privacy.apply-retention', 'heavy');

@Injectable()
export class RetentionService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly disposals: DisposalsService,
    private readonly jobs: JobsService,
    private readonly personalData: PersonalDataService,
    private readonly retention: RetentionRepository,
  ) {}

  get(ctx: Context): Promise<RetentionDaysDto> {
    return this.database.transaction(ctx, retentionDays);
  }

  /** The new periods are applied at once, and from then on every hour. */
  set(ctx: Context, periods: RetentionDaysDto): Promise<RetentionDaysDto> {
    return this.database.transaction(ctx, async (tx) => {
      const before = await retentionDays(tx);
      const after = { ...periods };
      await this.retention.savePeriods(tx, after);
      await this.audit.record(tx, RETENTION_CHANGED, { facts: after, details: { before, after } });
      await this.jobs.enqueue(tx, APPLY_RETENTION, {});
      return after;
    });
  }

  async apply(ctx: Context): Promise<void> {
    for (const category of RETENTION_CATEGORIES)
      await this.database.transaction(ctx, (tx) => this.dispose(tx, category));
  }

  private async dispose(tx: Transaction, category: RetentionCategory): Promise<void> {
    await tx.lock('retention');
    const olderThan = new Date(Date.now() - (await retentionDays(tx))[category] * 86_400_000);
    const counts: Record<string, number> = {};
    for (const { name, retention } of this.personalData.holders) {
      if (retention?.category === category) counts[name] = await retention.dispose(tx, olderThan);
    }
    const count = Object.values(counts).reduce((sum, one) => sum + one, 0);
    if (count === 0) return;
    await this.disposals.record(tx, { cause: category, citizenId: null, olderThan, counts });
    await this.audit.record(tx, DISPOSED, { facts: { category, count } });
  }
}
