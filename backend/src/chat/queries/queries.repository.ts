import { Injectable } from '@nestjs/common';
import { Raw } from 'typeorm';
import { newestFirst } from '../../platform/database/newest-first.js';
import { escapeLike } from '../../platform/database/sql-parameters.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page } from '../../platform/http/paging.js';
import type { QueryLogQueryDto } from './dto/logged-query.dto.js';
import { QueryEntity } from './entities/query.entity.js';

type NewQuery = Pick<QueryEntity, 'question' | 'title' | 'source' | 'plan' | 'rowCount'>;

@Injectable()
export class QueriesRepository {
  page(tx: Transaction, { q, ...query }: QueryLogQueryDto): Promise<Page<QueryEntity>> {
    const pattern = `%${escapeLike(q?.trim() ?? '')}%`;
    const where = q
      ? { question: Raw((question) => `fold(${question} || ' ' || title) LIKE fold(:pattern)`, { pattern }) }
      : {};
    return newestFirst(tx.repository(QueryEntity), query, where);
  }

  find(tx: Transaction, id: string): Promise<QueryEntity | null> {
    return tx.repository(QueryEntity).findOneBy({ id });
  }

  /** Returns the new entry's id. */
  async insert(tx: Transaction, query: NewQuery): Promise<string> {
    const id = newId();
    await tx.repository(QueryEntity).insert({ ...query, id, askerId: tx.actor.id! });
    return id;
  }
}
