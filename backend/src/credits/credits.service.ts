import { Injectable } from '@nestjs/common';
import { AuditService, defineEvent } from '../audit/index.js';
import { today } from '@kutuk/locale/calendar';
import { type Context, systemContext } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import { found } from '../platform/http/problem.js';
import { JobsService } from '../platform/queue/jobs.service.js';
import { CreditAccountEntity } from './credit-account.entity.js';
import type { GrantKind, Plan, TopUp } from './credit.schemas.js';

const TOPPED_UP = defineEvent('credits.topped_up', 'settings', 'kredi yükledi', 'topped up the credits');
const PLAN_CHANGED = defineEvent(
  'credits.plan_changed',
  'settings',
  'kredi planını değiştirdi',
  'changed the credit plan',
);
const CAP_CHANGED = defineEvent(
  'credits.cap_changed',
  'settings',
  'günlük kredi sınırını değiştirdi',
  'changed the daily cap of credits',
);
const ALLOWANCE_GRANTED = defineEvent(
  'credits.allowance_granted',
  'settings',
  'aylık krediyi yükledi',
  'granted the monthly allowance',
);

const thisMonth = (): string => today().slice(0, 7);

/** What adds to a tenant's credits, and the rules of its account. `Reservations` spends them. */
@Injectable()
export class CreditsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    jobs: JobsService,
  ) {
    jobs.forEachTenant('credits.renew-allowance', 900, (ctx) => this.currentAccount(ctx));
  }

  /** Gives a new tenant its first balance. */
  async openAccount(tx: Transaction, credits: number): Promise<void> {
    await tx.query('INSERT INTO credit_accounts DEFAULT VALUES');
    await this.post(tx, 'opening', credits);
  }

  /** The account, after starting a new month if one is due. That is the system's doing, whoever looks first. */
  currentAccount({ tenantId }: Context): Promise<CreditAccountEntity> {
    return this.database.transaction(systemContext(tenantId), async (tx) => {
      const account = found(await tx.repository(CreditAccountEntity).findOneBy({ tenantId }));
      const hasAllowance = account.monthlyAllowance > 0 || account.allowanceGranted > 0;
      if (!hasAllowance || account.allowanceMonth === thisMonth()) return account;
      await this.grantAllowance(tx, await this.lock(tx));
      return this.lock(tx);
    });
  }

  topUp(ctx: Context, { amount, note }: TopUp): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      await this.lock(tx);
      await this.post(tx, 'top_up', amount, note);
      await this.audit.record(tx, TOPPED_UP, { facts: { amount } });
    });
  }

  /** A larger allowance counts at once; a smaller one, or none, from next month. */
  setPlan(ctx: Context, plan: Plan | null): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const account = await this.lock(tx);
      const before = { planName: account.planName, monthlyAllowance: account.monthlyAllowance };
      const after = { planName: plan?.name ?? null, monthlyAllowance: plan?.monthlyAllowance ?? 0 };
      await this.update(tx, after);
      const facts = { monthlyAllowance: after.monthlyAllowance };
      await this.audit.record(tx, PLAN_CHANGED, { facts, details: { before, after } });
      await this.grantAllowance(tx, { ...account, ...after });
    });
  }

  setDailyCap(ctx: Context, dailyCap: number | null): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const before = { dailyCap: (await this.lock(tx)).dailyCap };
      await this.update(tx, { dailyCap });
      await this.audit.record(tx, CAP_CHANGED, {
        facts: { dailyCap },
        details: { before, after: { dailyCap } },
      });
    });
  }

  /** The allowance is spent first, and what is left of it lapses with its month. Other credits never lapse. */
  private async grantAllowance(tx: Transaction, account: CreditAccountEntity): Promise<void> {
    const isNewMonth = account.allowanceMonth !== thisMonth();
    const lapsed = isNewMonth ? await this.unusedAllowance(tx, account) : 0;
    const granted = isNewMonth ? 0 : account.allowanceGranted;
    const amount = Math.max(0, account.monthlyAllowance - granted);
    if (lapsed > 0) await this.post(tx, 'lapse', -lapsed);
    if (amount > 0) await this.post(tx, 'allowance', amount);
    if (lapsed + amount > 0) await this.audit.record(tx, ALLOWANCE_GRANTED, { facts: { amount, lapsed } });
    await tx.query(
      `UPDATE credit_accounts SET allowance_month = $1, allowance_granted = $2,
         allowance_since = CASE WHEN $3 THEN clock_timestamp() ELSE allowance_since END`,
      [thisMonth(), granted + amount, granted === 0],
    );
  }

  private async unusedAllowance(
    tx: Transaction,
    { allowanceGranted, balance }: CreditAccountEntity,
  ): Promise<number> {
    const { spent } = await tx.queryOne<{ spent: number }>(
      `SELECT greatest(0, -sum(l.amount)) AS spent FROM credit_ledger l, credit_accounts a
       WHERE l.day >= a.allowance_since::date - 1 AND l.created_at >= a.allowance_since`,
    );
    return Math.min(balance, Math.max(0, allowanceGranted - spent));
  }

  private async lock(tx: Transaction): Promise<CreditAccountEntity> {
    const query = { where: { tenantId: tx.tenantId }, lock: { mode: 'pessimistic_write' } } as const;
    return found(await tx.repository(CreditAccountEntity).findOne(query));
  }

  private async update(tx: Transaction, columns: Partial<CreditAccountEntity>): Promise<void> {
    await tx.repository(CreditAccountEntity).update({ tenantId: tx.tenantId }, columns);
  }

  private async post(tx: Transaction, kind: GrantKind, amount: number, note?: string): Promise<void> {
    await tx.query(
      `WITH entry AS (INSERT INTO credit_ledger (id, kind, amount, actor_id, note) VALUES ($1, $2, $3, $4, $5))
       UPDATE credit_accounts SET balance = balance + $3`,
      [newId(), kind, amount, tx.actor.id, note || null],
    );
  }
}
