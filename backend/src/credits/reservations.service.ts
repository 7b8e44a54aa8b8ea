import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Counter } from 'prom-client';
import { today } from '@kutuk/locale/calendar';
import { systemContext } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import { log } from '../platform/logging/log.js';
import { registry } from '../platform/metrics/registry.js';
import { repeat, type Repetition } from '../platform/repeat.js';

const LEASE = '8 seconds';
const UPKEEP_EVERY_MS = 2000;
/** A reservation that its own process has forgotten must not be renewed for ever. */
const LONGEST_HOLD_MS = 30 * 60_000;

const creditsSpent = new Counter({
  name: 'kutuk_credits_spent_total',
  help: 'Credits charged for model calls.',
  labelNames: ['prompt'],
  registers: [registry],
});

export type CreditObstacle = 'insufficient_credits' | 'daily_cap';

export interface Reservation {
  readonly id: string;
  readonly feature: string;
}

/** Holds credits while a model works. What a dead process held is refunded once its lease runs out. */
@Injectable()
export class ReservationsService implements OnApplicationBootstrap, OnModuleDestroy {
  /** When this process made each of its open reservations. */
  private readonly held = new Map<string, number>();
  private upkeep?: Repetition;

  constructor(private readonly database: DatabaseService) {}

  onApplicationBootstrap(): void {
    this.upkeep = repeat(UPKEEP_EVERY_MS, 'reservations could not be swept', () => this.renewAndSweep());
  }

  async onModuleDestroy(): Promise<void> {
    await this.upkeep?.stop();
  }

  async obstacle(tx: Transaction): Promise<CreditObstacle | null> {
    const sql = 'SELECT credit_obstacle($1, $2, 1) AS obstacle';
    return (await tx.queryOne<{ obstacle: CreditObstacle | null }>(sql, [tx.actor.id, today()])).obstacle;
  }

  /** Locks the tenant's account until the transaction ends, so commit at once. */
  async reserve(tx: Transaction, feature: string, credits: number): Promise<Reservation | CreditObstacle> {
    const id = newId();
    const { obstacle } = await tx.queryOne<{ obstacle: CreditObstacle | null }>(
      'SELECT reserve_credits($1, $2, $3, $4, $5, $6) AS obstacle',
      [id, tx.actor.id, feature, today(), credits, LEASE],
    );
    if (obstacle) return obstacle;
    tx.afterCommit(() => this.held.set(id, Date.now()));
    return { id, feature };
  }

  /** Charging 0 is the refund. Returns what was charged, which is 0 if the sweep came first. */
  async settle(tx: Transaction, { id, feature }: Reservation, credits: number): Promise<number> {
    const sql = 'SELECT settle_credits($1, $2, $3) AS charged';
    const { charged } = await tx.queryOne<{ charged: number }>(sql, [newId(), id, credits]);
    if (charged > 0) tx.afterCommit(() => creditsSpent.inc({ prompt: feature }, charged));
    return charged;
  }

  /** Stops renewing the lease, whether or not the settlement went through. */
  release({ id }: Reservation): void {
    this.held.delete(id);
  }

  private async renewAndSweep(): Promise<void> {
    for (const [id, since] of this.held) if (Date.now() - since > LONGEST_HOLD_MS) this.held.delete(id);
    // A locked row is being settled, and needs no lease.
    const expired = await this.database.query<{ id: string; tenantId: string }>(
      systemContext(),
      `WITH renewed AS (
         UPDATE credit_reservations SET leased_until = now() + $2
         WHERE id IN (SELECT id FROM credit_reservations WHERE id = ANY($1) FOR UPDATE SKIP LOCKED)
       )
       SELECT id, tenant_id AS "tenantId" FROM credit_reservations WHERE leased_until < now() AND id <> ALL($1)`,
      [[...this.held.keys()], LEASE],
    );
    for (const { id, tenantId } of expired)
      await this.database.query(systemContext(tenantId), 'SELECT settle_credits($1, $2, 0)', [newId(), id]);
    if (expired.length > 0) log.info({ count: expired.length }, 'refunded reservations that nobody settled');
  }
}
