import { Injectable } from '@nestjs/common';
import { type FindOptionsWhere, IsNull, Not, Raw } from 'typeorm';
import { newestFirst } from '../platform/database/newest-first.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page } from '../platform/http/paging.js';
import type { ListQueryDto, ListState } from './dto/list-request.dto.js';
import { ListEntity } from './entities/list.entity.js';

export interface Progress {
  members: number;
  done: number;
}

const LIVE_MEMBERS = 'list_members m JOIN live_citizens c ON c.id = m.citizen_id WHERE m.removed_at IS NULL';

const IN_STATE: Record<ListState, FindOptionsWhere<ListEntity>> = {
  current: { deletedAt: IsNull() },
  inProgress: {
    deletedAt: IsNull(),
    id: Raw((id) => `EXISTS (SELECT FROM ${LIVE_MEMBERS} AND m.done_at IS NULL AND m.list_id = ${id} )`),
  },
  deleted: { deletedAt: Not(IsNull()) },
};

@Injectable()
export class ListsRepository {
  page(tx: Transaction, query: ListQueryDto): Promise<Page<ListEntity>> {
    return newestFirst(tx.repository(ListEntity), query, IN_STATE[query.state]);
  }

  find(tx: Transaction, id: string, state: 'current' | 'deleted' = 'current'): Promise<ListEntity | null> {
    return tx.repository(ListEntity).findOneBy({ ...IN_STATE[state], id });
  }

  findCurrent(tx: Transaction): Promise<ListEntity[]> {
    return tx.repository(ListEntity).findBy(IN_STATE.current);
  }

  /** Keeps others from creating, renaming, deleting or restoring a list until the transaction ends. */
  lockAll(tx: Transaction): Promise<void> {
    return tx.lock('lists');
  }

  /** Returns the new list's id. */
  async insert(tx: Transaction, name: string): Promise<string> {
    const id = newId();
    await tx.repository(ListEntity).insert({ id, name, createdBy: tx.actor.id });
    return id;
  }

  async update(tx: Transaction, id: string, columns: Partial<ListEntity>): Promise<void> {
    await tx.repository(ListEntity).update({ id }, columns);
  }

  /** A list without members has no entry. */
  async progressOf(tx: Transaction, ids: readonly string[]): Promise<Map<string, Progress>> {
    const rows = await tx.query<Progress & { id: string }>(
      `SELECT m.list_id AS id, count(*) AS members, count(m.done_at) AS done
       FROM ${LIVE_MEMBERS} AND m.list_id = ANY($1) GROUP BY m.list_id`,
      [ids],
    );
    return new Map(rows.map(({ id, ...progress }) => [id, progress]));
  }
}
