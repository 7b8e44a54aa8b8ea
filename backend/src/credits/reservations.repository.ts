import { today } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';

const LEASE = '8 seconds';

export type CreditObstacle = 'insufficient_credits' | 'daily_cap';

/** Calls the database functions that reserve and settle credits, each in one round trip. */
@Injectable()
export class ReservationsRepository {
  async obstacle(tx: Transaction): Promise<CreditObstacle | null> {
    const sql = 'SELECT credit_obstacle($1, $2, 1) AS obstacle';
    return (await tx.queryOne<{ obstacle: CreditObstacle | null }>(sql, [tx.actor.id, today()])).obstacle;
  }

  /** Returns null if the credits were reserved. */
  async reserve(
    tx: Transaction,
    id: string,
    feature: string,
    credits: number,
  ): Promise<CreditObstacle | null> {
    const { obstacle } = await tx.queryOne<{ obstacle: CreditObstacle | null }>(
      'SELECT reserve_credits($1, $2, $3, $4, $5, $6) AS obstacle',
      [id, tx.actor.id, feature, today(), credits, LEASE],
    );
    return obstacle;
  }

  /** Returns what was charged. */
  async settle(tx: Transaction, id: string, credits: number): Promise<number> {
    const sql = 'SELECT settle_credits($1, $2, $3) AS charged';
    return (await tx.queryOne<{ charged: number }>(sql, [newId(), id, credits])).charged;
  }

  /** Extends these leases, and returns the other reservations, of any tenant, whose lease has run out. */
  renewAndFindExpired(tx: Transaction, heldIds: string[]): Promise<{ id: string; tenantId: string }[]> {
    // A locked row is being settled, so it needs no lease.
    return tx.query(
      `WITH renewed AS (
         UPDATE credit_reservations SET leased_until = now() + $2
         WHERE id IN (SELECT id FROM credit_reservations WHERE id = ANY($1) FOR UPDATE SKIP LOCKED)
       )
       SELECT id, tenant_id AS "tenantId" FROM credit_reservations WHERE leased_until < now() AND id <> ALL($1)`,
      [heldIds, LEASE],
    );
  }
}
