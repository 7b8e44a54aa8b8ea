import { Injectable } from '@nestjs/common';
import { newestFirst } from '../platform/database/newest-first.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import { ReportEntity } from './entities/report.entity.js';

@Injectable()
export class ReportsRepository {
  page(tx: Transaction, query: PageQuery): Promise<Page<ReportEntity>> {
    return newestFirst(tx.repository(ReportEntity), query);
  }

  find(tx: Transaction, id: string): Promise<ReportEntity | null> {
    return tx.repository(ReportEntity).findOneBy({ id });
  }

  lock(tx: Transaction, id: string): Promise<ReportEntity | null> {
    return tx.repository(ReportEntity).findOne({ where: { id }, lock: { mode: 'pessimistic_write' } });
  }

  /** Returns the new report's id. */
  async insert(tx: Transaction, name: string, definition: object): Promise<string> {
    const id = newId();
    await tx.repository(ReportEntity).insert({ id, name, definition, authorId: tx.actor.id });
    return id;
  }

  /** The report now belongs to this actor's limit, because its filter may name anyone whom they can see. */
  async replace(
    tx: Transaction,
    { id, version }: ReportEntity,
    name: string,
    definition: object,
  ): Promise<void> {
    await tx.repository(ReportEntity).update(
      { id },
      {
        name,
        definition,
        version: version + 1,
        updatedAt: new Date(),
        limitId: tx.actor.limit?.id ?? null,
      },
    );
  }

  async delete(tx: Transaction, id: string): Promise<void> {
    await tx.repository(ReportEntity).delete({ id });
  }
}
