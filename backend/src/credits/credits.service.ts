import { addDays, today } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { type Context, systemContext } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { found } from '../platform/http/problem.js';
import { ALLOWANCE_GRANTED, CAP_CHANGED, PLAN_CHANGED, TOPPED_UP } from './credits.events.js';
import { CreditsRepository } from './credits.repository.js';
import type { SetPlanDto, TopUpDto } from './dto/change-credits.dto.js';
import type { CreditSummaryDto } from './dto/credit-summary.dto.js';
import type { CreditAccountEntity } from './entities/credit-account.entity.js';

/** A balance under this is low, however little the tenant spends. */
const LOW_BALANCE = 10;

const thisMonth = (): string => today().slice(0, 7);

/** Keeps a tenant's account: its top-ups, its plan and its daily cap. `ReservationsService` spends the credits. */
@Injectable()
export class CreditsService {
  constructor(
    private readonly audit: AuditService,
    private readonly credits: CreditsRepository,
    private readonly database: DatabaseService,
  ) {}

  /** Gives a new tenant its first balance. */
  async openAccount(tx: Transaction, credits: number): Promise<void> {
    await this.credits.insertAccount(tx);
    await this.credits.addGrant(tx, 'opening', credits);
  }

  /** Grants a new month's allowance first, if one is due. The audit trail credits that to the system, not the caller. */
  currentAccount({ tenantId }: Context): Promise<CreditAccountEntity> {
    return this.database.transaction(systemContext(tenantId), async (tx) => {
      const account = found(await this.credits.findAccount(tx));
      const hasAllowance = account.monthlyAllowance > 0 || account.allowanceGranted > 0;
      if (!hasAllowance || account.allowanceMonth === thisMonth()) return account;
      await this.grantAllowance(tx, await this.lock(tx));
      return this.lock(tx);
    });
  }

  async summary(ctx: Context): Promise<CreditSummaryDto> {
    const { balance, dailyCap, planName, monthlyAllowance } = await this.currentAccount(ctx);
    const { spentToday, spentInWeek } = await this.database.transaction(ctx, (tx) =>
      this.credits.recentSpending(tx, today()),
    );
    const renewsOn = `${addDays(`${thisMonth()}-01`, 31).slice(0, 7)}-01`;
    const plan = planName === null ? null : { name: planName, monthlyAllowance, renewsOn };
    return { balance, isLow: balance < Math.max(LOW_BALANCE, spentInWeek), plan, dailyCap, spentToday };
  }

  async topUp(ctx: Context, { amount, note }: TopUpDto): Promise<CreditSummaryDto> {
    await this.database.transaction(ctx, async (tx) => {
      await this.lock(tx);
      await this.credits.addGrant(tx, 'top_up', amount, note);
      await this.audit.record(tx, TOPPED_UP, { facts: { amount } });
    });
    return this.summary(ctx);
  }

  /** A larger allowance counts at once; a smaller one, or none, from next month. */
  async setPlan(ctx: Context, plan: SetPlanDto | null): Promise<CreditSummaryDto> {
    await this.database.transaction(ctx, async (tx) => {
      const account = await this.lock(tx);
      const before = { planName: account.planName, monthlyAllowance: account.monthlyAllowance };
      const after = { planName: plan?.name ?? null, monthlyAllowance: plan?.monthlyAllowance ?? 0 };
      await this.credits.updateAccount(tx, after);
      const facts = { monthlyAllowance: after.monthlyAllowance };
      await this.audit.record(tx, PLAN_CHANGED, { facts, details: { before, after } });
      await this.grantAllowance(tx, { ...account, ...after });
    });
    return this.summary(ctx);
  }

  async setDailyCap(ctx: Context, dailyCap: number | null): Promise<CreditSummaryDto> {
    await this.database.transaction(ctx, async (tx) => {
      const before = { dailyCap: (await this.lock(tx)).dailyCap };
      await this.credits.updateAccount(tx, { dailyCap });
      await this.audit.record(tx, CAP_CHANGED, {
        facts: { dailyCap },
        details: { before, after: { dailyCap } },
      });
    });
    return this.summary(ctx);
  }

  /** The allowance is spent first, and what is left of it lapses with its month. Other credits never lapse. */
  private async grantAllowance(tx: Transaction, account: CreditAccountEntity): Promise<void> {
    const isNewMonth = account.allowanceMonth !== thisMonth();
    const lapsed = isNewMonth ? await this.unusedAllowance(tx, account) : 0;
    const granted = isNewMonth ? 0 : account.allowanceGranted;
    const amount = Math.max(0, account.monthlyAllowance - granted);
    if (lapsed > 0) await this.credits.addGrant(tx, 'lapse', -lapsed);
    if (amount > 0) await this.credits.addGrant(tx, 'allowance', amount);
    if (lapsed + amount > 0) await this.audit.record(tx, ALLOWANCE_GRANTED, { facts: { amount, lapsed } });
    await this.credits.setAllowance(tx, thisMonth(), granted + amount, granted === 0);
  }

  private async unusedAllowance(
    tx: Transaction,
    { allowanceGranted, balance }: CreditAccountEntity,
  ): Promise<number> {
    const spent = await this.credits.spentSinceAllowance(tx);
    return Math.min(balance, Math.max(0, allowanceGranted - spent));
  }

  private async lock(tx: Transaction): Promise<CreditAccountEntity> {
    return found(await this.credits.lockAccount(tx));
  }
}
