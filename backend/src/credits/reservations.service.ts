import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Counter } from 'prom-client';
import { systemContext } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import { log } from '../platform/logging/log.js';
import { registry } from '../platform/metrics/registry.js';
import { repeat, type Repetition } from '../platform/repeat.js';
import { type CreditObstacle, ReservationsRepository } from './reservations.repository.js';

const UPKEEP_EVERY_MS = 2000;
/** A lease is renewed for this long at most, so that a reservation that was never released is refunded too. */
const LONGEST_HOLD_MS = 30 * 60_000;

const creditsSpent = new Counter({
  name: 'kutuk_credits_spent_total',
  help: 'Credits charged for model calls.',
  labelNames: ['prompt'],
  registers: [registry],
});

export interface Reservation {
  readonly id: string;
  readonly feature: string;
}

/** Holds credits while a model works. If the process dies, they are refunded once their lease runs out. */
@Injectable()
export class ReservationsService implements OnApplicationBootstrap, OnModuleDestroy {
  /** When this process made each of its open reservations. */
  private readonly held = new Map<string, number>();
  private upkeep?: Repetition;

  constructor(
    private readonly database: DatabaseService,
    private readonly reservations: ReservationsRepository,
  ) {}

  onApplicationBootstrap(): void {
    this.upkeep = repeat(UPKEEP_EVERY_MS, 'reservations could not be swept', () => this.renewAndSweep());
  }

  async onModuleDestroy(): Promise<void> {
    await this.upkeep?.stop();
  }

  /** Why the caller cannot spend a credit now, or null if they can. */
  obstacle(tx: Transaction): Promise<CreditObstacle | null> {
    return this.reservations.obstacle(tx);
  }

  /** Locks the tenant's account until the transaction ends, so commit at once. */
  async reserve(tx: Transaction, feature: string, credits: number): Promise<Reservation | CreditObstacle> {
    const id = newId();
    const obstacle = await this.reservations.reserve(tx, id, feature, credits);
    if (obstacle) return obstacle;
    tx.afterCommit(() => this.held.set(id, Date.now()));
    return { id, feature };
  }

  /** Charges `credits` and refunds the rest. Returns what was charged, which is 0 if the lease had run out. */
  async settle(tx: Transaction, { id, feature }: Reservation, credits: number): Promise<number> {
    const charged = await this.reservations.settle(tx, id, credits);
    if (charged > 0) tx.afterCommit(() => creditsSpent.inc({ prompt: feature }, charged));
    return charged;
  }

  /** Stops renewing the lease, whether or not the settlement went through. */
  release({ id }: Reservation): void {
    this.held.delete(id);
  }

  private async renewAndSweep(): Promise<void> {
    for (const [id, since] of this.held) if (Date.now() - since > LONGEST_HOLD_MS) this.held.delete(id);
    const expired = await this.database.transaction(systemContext(), (tx) =>
      this.reservations.renewAndFindExpired(tx, [...this.held.keys()]),
    );
    for (const { id, tenantId } of expired)
      await this.database.transaction(systemContext(tenantId), (tx) => this.reservations.settle(tx, id, 0));
    if (expired.length > 0) log.info({ count: expired.length }, 'refunded reservations that nobody settled');
  }
}
