import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { CitizensRepository, requireVersion } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { found, Problem } from '../../platform/http/problem.js';
import { ANOMALY_DISMISSED, ANOMALY_REOPENED } from '../anomalies.events.js';
import { MESSAGES } from '../anomalies.messages.js';
import { DismissalsRepository } from './dismissals.repository.js';
import type { AnomalyDismissalDto, NewAnomalyDismissalDto } from './dto/dismissal.dto.js';

/** A dismissal says that a flagged value is correct. It lapses when the value changes. */
@Injectable()
export class DismissalsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly dismissals: DismissalsRepository,
    private readonly store: CitizensRepository,
  ) {}

  dismiss(
    ctx: Context,
    citizenId: string,
    { type, reason: typed, version }: NewAnomalyDismissalDto,
  ): Promise<AnomalyDismissalDto> {
    const reason = maskNumbers(typed);
    return this.database.transaction(ctx, async (tx) => {
      requireVersion(await this.store.lock(tx, citizenId), version);
      const isStored = await tx.withoutArea(() => this.dismissals.upsert(tx, citizenId, type, reason));
      if (!isStored) throw new Problem(409, 'no_such_anomaly', MESSAGES.noSuchAnomaly);
      await this.audit.record(tx, ANOMALY_DISMISSED, {
        subjectId: citizenId,
        facts: { type },
        details: { reason },
      });
      return (await this.dismissals.findValid(tx, [citizenId])).get(`${citizenId} ${type}`)!;
    });
  }

  reopen(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const { citizenId, type } = found(await this.dismissals.delete(tx, id));
      await this.audit.record(tx, ANOMALY_REOPENED, { subjectId: citizenId, facts: { type } });
    });
  }
}
