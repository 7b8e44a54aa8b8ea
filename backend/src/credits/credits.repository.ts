import { addDays } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { newestFirst } from '../platform/database/newest-first.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page } from '../platform/http/paging.js';
import type { FeatureUsageDto } from './dto/credit-usage.dto.js';
import type { LedgerQueryDto } from './dto/ledger.dto.js';
import { CreditAccountEntity } from './entities/credit-account.entity.js';
import { GRANT_KINDS, type GrantKind, LedgerEntryEntity } from './entities/ledger-entry.entity.js';

/** A tenant's account and its ledger, which change together. */
@Injectable()
export class CreditsRepository {
  async insertAccount(tx: Transaction): Promise<void> {
    await tx.repository(CreditAccountEntity).insert({ tenantId: tx.tenantId });
  }

  findAccount(tx: Transaction): Promise<CreditAccountEntity | null> {
    return tx.repository(CreditAccountEntity).findOneBy({ tenantId: tx.tenantId });
  }

  lockAccount(tx: Transaction): Promise<CreditAccountEntity | null> {
    return tx
      .repository(CreditAccountEntity)
      .findOne({ where: { tenantId: tx.tenantId }, lock: { mode: 'pessimistic_write' } });
  }

  async updateAccount(tx: Transaction, columns: Partial<CreditAccountEntity>): Promise<void> {
    await tx.repository(CreditAccountEntity).update({ tenantId: tx.tenantId }, columns);
  }

  /** With `startsNow`, only what is spent from this moment on counts against the allowance. */
  async setAllowance(tx: Transaction, month: string, granted: number, startsNow: boolean): Promise<void> {
    await tx.query(
      `UPDATE credit_accounts SET allowance_month = $1, allowance_granted = $2,
         allowance_since = CASE WHEN $3 THEN clock_timestamp() ELSE allowance_since END`,
      [month, granted, startsNow],
    );
  }

  /** Adds an entry to the ledger, and its amount to the balance. */
  async addGrant(tx: Transaction, kind: GrantKind, amount: number, note?: string): Promise<void> {
    await tx.query(
      `WITH entry AS (INSERT INTO credit_ledger (id, kind, amount, actor_id, note) VALUES ($1, $2, $3, $4, $5))
       UPDATE credit_accounts SET balance = balance + $3`,
      [newId(), kind, amount, tx.actor.id, note || null],
    );
  }

  async spentSinceAllowance(tx: Transaction): Promise<number> {
    const { spent } = await tx.queryOne<{ spent: number }>(
      `SELECT greatest(0, -sum(l.amount)) AS spent FROM credit_ledger l, credit_accounts a
       WHERE l.day >= a.allowance_since::date - 1 AND l.created_at >= a.allowance_since`,
    );
    return spent;
  }

  /** What the caller has spent today, and what the whole tenant has spent in the last seven days. */
  recentSpending(tx: Transaction, today: string): Promise<{ spentToday: number; spentInWeek: number }> {
    return tx.queryOne(
      `SELECT credits_spent($1, $2) AS "spentToday", coalesce(-sum(amount), 0) AS "spentInWeek"
       FROM credit_ledger WHERE day > $3`,
      [tx.actor.id, today, addDays(today, -7)],
    );
  }

  usageSince(tx: Transaction, day: string): Promise<Omit<FeatureUsageDto, 'label'>[]> {
    return tx.query(
      `SELECT day, feature, count(*) FILTER (WHERE kind = 'settle') AS uses, -sum(amount) AS credits
       FROM credit_ledger WHERE day >= $1 GROUP BY day, feature HAVING sum(amount) <> 0 ORDER BY day, feature`,
      [day],
    );
  }

  ledgerPage(tx: Transaction, query: LedgerQueryDto): Promise<Page<LedgerEntryEntity>> {
    return newestFirst(tx.repository(LedgerEntryEntity), query, query.only ? { kind: In(GRANT_KINDS) } : {});
  }
}
