import { Injectable } from '@nestjs/common';
import { Equal, In, Not } from 'typeorm';
import { INSTALLATION_TENANT } from '../access/context.js';
import { newestFirst } from '../database/newest-first.js';
import type { Transaction } from '../database/transaction.js';
import type { Page, PageQuery } from '../http/paging.js';
import { found } from '../http/problem.js';
import { type AiMode, TenantEntity } from './tenant.entity.js';

/** The platform owns this table, because the job runner and every module read it. */
@Injectable()
export class TenantsRepository {
  exists(tx: Transaction, id: string): Promise<boolean> {
    return tx.repository(TenantEntity).existsBy({ id });
  }

  findByIds(tx: Transaction, ids: string[]): Promise<TenantEntity[]> {
    return tx.repository(TenantEntity).findBy({ id: In(ids) });
  }

  countMunicipalities(tx: Transaction): Promise<number> {
    return tx.repository(TenantEntity).countBy({ id: Not(INSTALLATION_TENANT) });
  }

  pageOfMunicipalities(tx: Transaction, query: PageQuery): Promise<Page<TenantEntity>> {
    return newestFirst(tx.repository(TenantEntity), query, { id: Not(INSTALLATION_TENANT) });
  }

  /** Gives a 404 for a municipality that is being deleted, and for the installation's own tenant. */
  async lockMunicipality(tx: Transaction, id: string): Promise<TenantEntity> {
    const where = { id, status: Not(Equal('deleting' as const)) };
    const tenant = await tx.repository(TenantEntity).findOne({ where, lock: { mode: 'for_no_key_update' } });
    return found(id === INSTALLATION_TENANT ? null : tenant);
  }

  async insert(tx: Transaction, name: string, aiMode: AiMode): Promise<void> {
    await tx.repository(TenantEntity).insert({ id: tx.tenantId, name, aiMode });
  }

  async update(tx: Transaction, id: string, columns: Partial<TenantEntity>): Promise<void> {
    await tx.repository(TenantEntity).update({ id }, columns);
  }
}
