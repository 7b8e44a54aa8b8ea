import { Injectable } from '@nestjs/common';
import type pg from 'pg';
import { LessThan, MoreThan, Not } from 'typeorm';
import { newestFirst } from '../../platform/database/newest-first.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import { SessionEntity } from './entities/session.entity.js';

/** Signs out everyone in every tenant. It is for a maintenance command, which connects as the owner. */
export async function deleteEverySession(owner: pg.Client): Promise<void> {
  await owner.query('DELETE FROM sessions');
}

@Injectable()
export class SessionsRepository {
  find(tx: Transaction, id: string): Promise<SessionEntity | null> {
    return tx.repository(SessionEntity).findOneBy({ id });
  }

  lock(tx: Transaction, id: string): Promise<SessionEntity | null> {
    return tx.repository(SessionEntity).findOne({ where: { id }, lock: { mode: 'pessimistic_write' } });
  }

  pageOfUser(tx: Transaction, userId: string, query: PageQuery): Promise<Page<SessionEntity>> {
    return newestFirst(tx.repository(SessionEntity), query, { userId, expiresAt: MoreThan(new Date()) });
  }

  async insert(tx: Transaction, session: Omit<SessionEntity, 'createdAt' | 'refreshedAt'>): Promise<void> {
    await tx.repository(SessionEntity).insert(session);
  }

  async update(tx: Transaction, id: string, columns: Partial<SessionEntity>): Promise<void> {
    await tx.repository(SessionEntity).update({ id }, columns);
  }

  /** Returns whether the user had this session. */
  async delete(tx: Transaction, userId: string, id: string): Promise<boolean> {
    return (await tx.repository(SessionEntity).delete({ id, userId })).affected === 1;
  }

  async deleteExpired(tx: Transaction, userId: string): Promise<void> {
    await tx.repository(SessionEntity).delete({ userId, expiresAt: LessThan(new Date()) });
  }

  async deleteOfUser(tx: Transaction, userId: string, exceptId?: string): Promise<void> {
    await tx.repository(SessionEntity).delete(exceptId ? { userId, id: Not(exceptId) } : { userId });
  }
}
