import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import {
  CitizensRepository,
  type Person,
  PersonalDataService,
  requireVersion,
} from '../../citizens/index.js';
import { maskNumbers } from '@kutuk/locale/mask-numbers';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found, Problem } from '../../platform/http/problem.js';
import { ANOMALY_DISMISSED, ANOMALY_REOPENED } from '../anomalies.events.js';
import type { AnomalyType } from '../rules/anomaly-types.js';
import { ANOMALY_TEXTS, MESSAGES } from '../anomalies.messages.js';
import { DismissalsRepository } from './dismissals.repository.js';
import type { AnomalyDismissalDto, NewAnomalyDismissalDto } from './dto/dismissal.dto.js';

const ERASED_REASON = '—';
const ACCESS_FILE_HEADINGS = {
  tr: ['Veri sorunu', 'Gerekçe', 'Tarih'],
  en: ['Data problem', 'Reason', 'Date'],
} as const;

/** A dismissal says that a flagged value is correct. It lapses when the value changes. */
@Injectable()
export class DismissalsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly dismissals: DismissalsRepository,
    private readonly store: CitizensRepository,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: 'anomalyDismissals',
      title: { tr: 'Yok sayılan veri sorunları', en: 'Dismissed data problems' },
      describe: (tx, person) => this.describe(tx, person),
      erase: (tx, person) => this.erase(tx, person),
    });
  }

  dismiss(
    ctx: Context,
    citizenId: string,
    { type, reason: typed, version }: NewAnomalyDismissalDto,
  ): Promise<AnomalyDismissalDto> {
    const reason = maskNumbers(typed);
    return this.database.transaction(ctx, async (tx) => {
      requireVersion(await this.store.lock(tx, citizenId), version);
      const isStored = await this.dismissals.upsert(tx, citizenId, type, reason);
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

  private async describe(tx: Transaction, { ids }: Person): Promise<Record<string, unknown>[]> {
    const rows = await tx.query<{ type: AnomalyType; reason: string; createdAt: Date }>(
      'SELECT type, reason, created_at AS "createdAt" FROM anomaly_dismissals WHERE citizen_id = ANY($1) ORDER BY id',
      [ids],
    );
    const [what, why, when] = ACCESS_FILE_HEADINGS[tx.language];
    return rows.map(({ type, reason, createdAt }) => ({
      [what]: ANOMALY_TEXTS[type].label[tx.language],
      [why]: reason,
      [when]: createdAt,
    }));
  }

  /** A reason on someone else's record may name the person too. That dismissal stays, without its text. */
  private async erase(tx: Transaction, person: Person): Promise<number> {
    const own = await tx.execute('DELETE FROM anomaly_dismissals WHERE citizen_id = ANY($1)', [person.ids]);
    const sql = new SqlParameters();
    const statement = `UPDATE anomaly_dismissals SET reason = ${sql.add(ERASED_REASON)} WHERE ${person.mentionSql('reason', sql)}`;
    return own + (await tx.execute(statement, sql.values));
  }
}
