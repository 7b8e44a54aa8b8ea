import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { addDays, today } from '@kutuk/locale/calendar';
import type { Localized } from '@kutuk/locale/language';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newestFirst } from '../platform/database/newest-first.js';
import { mapPage, type Page } from '../platform/http/paging.js';
import {
  type CreditSummary,
  type CreditUsage,
  GRANT_KINDS,
  type LedgerEntry,
  type LedgerQuery,
} from './credit.schemas.js';
import { CreditsService } from './credits.service.js';
import { LedgerEntity } from './ledger-entry.entity.js';

const ALWAYS_LOW = 10;

/** The balance, usage and ledger, as people read them. */
@Injectable()
export class CreditReportsService {
  private readonly labels = new Map<string, Localized>();

  constructor(
    private readonly credits: CreditsService,
    private readonly database: DatabaseService,
  ) {}

  /** Gives a feature that spends credits its name for people. */
  nameFeature(feature: string, label: Localized): void {
    this.labels.set(feature, label);
  }

  async summary(ctx: Context): Promise<CreditSummary> {
    const { balance, dailyCap, planName, monthlyAllowance } = await this.credits.currentAccount(ctx);
    return this.database.transaction(ctx, async (tx) => {
      const { spentToday, spentInWeek } = await tx.queryOne<{ spentToday: number; spentInWeek: number }>(
        `SELECT credits_spent($1, $2) AS "spentToday", coalesce(-sum(amount), 0) AS "spentInWeek"
         FROM credit_ledger WHERE day > $3`,
        [tx.actor.id, today(), addDays(today(), -7)],
      );
      const renewsOn = `${addDays(`${today().slice(0, 7)}-01`, 31).slice(0, 7)}-01`;
      const plan = planName === null ? null : { name: planName, monthlyAllowance, renewsOn };
      return { balance, isLow: balance < Math.max(ALWAYS_LOW, spentInWeek), plan, dailyCap, spentToday };
    });
  }

  async usage(ctx: Context, days: number): Promise<CreditUsage> {
    const [from, to] = [addDays(today(), 1 - days), today()];
    await this.credits.currentAccount(ctx);
    return this.database.transaction(ctx, async (tx) => {
      const rows = await tx.query<Omit<CreditUsage['items'][number], 'label'>>(
        `SELECT day, feature, count(*) FILTER (WHERE kind = 'settle') AS uses, -sum(amount) AS credits
         FROM credit_ledger WHERE day >= $1 GROUP BY day, feature HAVING sum(amount) <> 0 ORDER BY day, feature`,
        [from],
      );
      const items = rows.map((row) => ({
        ...row,
        label: this.labels.get(row.feature)?.[tx.language] ?? row.feature,
      }));
      return { from, to, items };
    });
  }

  async ledger(ctx: Context, { only, ...query }: LedgerQuery): Promise<Page<LedgerEntry>> {
    const page = await this.database.transaction(ctx, (tx) =>
      newestFirst(tx.repository(LedgerEntity), query, only ? { kind: In(GRANT_KINDS) } : {}),
    );
    return mapPage(page, ({ tenantId, actorId, day, ...entry }) => entry);
  }
}
