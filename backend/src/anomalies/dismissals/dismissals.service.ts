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
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found, Problem } from '../../platform/http/problem.js';
import { ANOMALY_DISMISSED, ANOMALY_REOPENED } from '../anomaly-events.js';
import type { Dismissal, NewDismissal } from '../anomaly.schemas.js';
import { ANOMALIES, type AnomalyType } from '../rules/anomaly-types.js';
import { dismissalHoldsSql, fingerprintSql, hasAnomalySql } from '../rules/rules.js';

const ERASED_REASON = '—';
const ACCESS_FILE_HEADINGS = {
  tr: ['Veri sorunu', 'Gerekçe', 'Tarih'],
  en: ['Data problem', 'Reason', 'Date'],
} as const;

const noSuchAnomaly = (): Problem =>
  new Problem(409, 'no_such_anomaly', {
    tr: 'Bu kayıtta artık böyle bir veri sorunu yok.',
    en: 'The record does not have this problem any more.',
  });

/** A person's word that a flagged value is right as it is. It holds for that value only. */
@Injectable()
export class DismissalsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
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
    { type, reason: typed, version }: NewDismissal,
  ): Promise<Dismissal> {
    const reason = maskNumbers(typed);
    return this.database.transaction(ctx, async (tx) => {
      requireVersion(await this.store.lock(tx, citizenId), version);
      const sql = new SqlParameters();
      const stored = await tx.execute(
        `INSERT INTO anomaly_dismissals (id, citizen_id, type, fingerprint, reason, dismissed_by)
         SELECT ${sql.add(newId())}, c.id, ${sql.add(type)}, ${fingerprintSql(type)}, ${sql.add(reason)}, ${sql.add(tx.actor.id)}
         FROM live_citizens c WHERE c.id = ${sql.add(citizenId)} AND ${hasAnomalySql(type, sql)}
         ON CONFLICT (tenant_id, citizen_id, type) DO UPDATE SET
           (fingerprint, reason, dismissed_by, created_at) = (excluded.fingerprint, excluded.reason, excluded.dismissed_by, now())`,
        sql.values,
      );
      if (stored === 0) throw noSuchAnomaly();
      await this.audit.record(tx, ANOMALY_DISMISSED, {
        subjectId: citizenId,
        facts: { type },
        details: { reason },
      });
      return (await this.holding(tx, [citizenId])).get(`${citizenId} ${type}`)!;
    });
  }

  reopen(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const [removed] = await tx.query<{ citizenId: string; type: string }>(
        'DELETE FROM anomaly_dismissals WHERE id = $1 RETURNING citizen_id AS "citizenId", type',
        [id],
      );
      const { citizenId, type } = found(removed);
      await this.audit.record(tx, ANOMALY_REOPENED, { subjectId: citizenId, facts: { type } });
    });
  }

  /** The dismissals that hold for the records as they are now, by a record's id, a space and the type. */
  async holding(tx: Transaction, citizenIds: string[]): Promise<Map<string, Dismissal>> {
    const rows = await tx.query<Dismissal & { key: string }>(
      `SELECT c.id || ' ' || d.type AS key, d.id, d.reason, d.created_at AS "createdAt",
         (SELECT name FROM actors WHERE actors.id = d.dismissed_by) AS "actorName"
       FROM live_citizens c JOIN anomaly_dismissals d ON ${dismissalHoldsSql()} WHERE c.id = ANY($1)`,
      [citizenIds],
    );
    return new Map(rows.map(({ key, ...dismissal }) => [key, dismissal]));
  }

  private async describe(tx: Transaction, { ids }: Person): Promise<Record<string, unknown>[]> {
    const rows = await tx.query<{ type: AnomalyType; reason: string; createdAt: Date }>(
      'SELECT type, reason, created_at AS "createdAt" FROM anomaly_dismissals WHERE citizen_id = ANY($1) ORDER BY id',
      [ids],
    );
    const [what, why, when] = ACCESS_FILE_HEADINGS[tx.language];
    return rows.map(({ type, reason, createdAt }) => ({
      [what]: ANOMALIES[type].label[tx.language],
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
