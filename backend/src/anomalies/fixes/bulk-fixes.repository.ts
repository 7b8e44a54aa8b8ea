import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import type { BulkFixDto } from './dto/bulk-fix.dto.js';
import { BulkFixEntity, type FixKind, type FixStatus } from './entities/bulk-fix.entity.js';

@Injectable()
export class BulkFixesRepository {
  async page(tx: Transaction, query: PageQuery): Promise<Page<BulkFixDto>> {
    const page = await newestFirst(tx.repository(BulkFixEntity), query);
    const ids = page.items.map(({ id }) => id);
    return { ...page, items: await this.findMany(tx, ids) };
  }

  findRunning(tx: Transaction, kind: FixKind): Promise<BulkFixEntity | null> {
    return tx.repository(BulkFixEntity).findOneBy({ kind, status: 'running' });
  }

  lock(tx: Transaction, id: string, status: FixStatus): Promise<BulkFixEntity | null> {
    return tx
      .repository(BulkFixEntity)
      .findOne({ where: { id, status }, lock: { mode: 'pessimistic_write' } });
  }

  /** Returns the new fix's id. */
  async insert(tx: Transaction, kind: FixKind): Promise<string> {
    const id = newId();
    await tx.repository(BulkFixEntity).insert({ id, kind, status: 'running', startedBy: tx.actor.id });
    return id;
  }

  async update(tx: Transaction, id: string, columns: Partial<BulkFixEntity>): Promise<void> {
    await tx.repository(BulkFixEntity).update({ id }, columns);
  }

  /** Returns false if the fix has not finished, or if its undo has already begun. */
  async markUndoing(tx: Transaction, id: string): Promise<boolean> {
    const { affected } = await tx
      .repository(BulkFixEntity)
      .update({ id, status: In(['done', 'failed']) }, { status: 'undoing' });
    return Boolean(affected);
  }

  findMany(tx: Transaction, ids: string[]): Promise<BulkFixDto[]> {
    return tx.query(
      `SELECT id, kind, status, changed, restored, created_at AS "createdAt",
         (SELECT name FROM actors WHERE actors.id = started_by) AS "actorName"
       FROM bulk_fixes WHERE id = ANY($1) ORDER BY id DESC`,
      [ids],
    );
  }
}
