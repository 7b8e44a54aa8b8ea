import { Injectable } from '@nestjs/common';
import { newestFirst } from '../../platform/database/newest-first.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import { DisposalEntity } from './entities/disposal.entity.js';
import { RetentionPeriodEntity } from './entities/retention-period.entity.js';

@Injectable()
export class RetentionRepository {
  async savePeriods(tx: Transaction, periods: Record<string, number>): Promise<void> {
    const rows = Object.entries(periods).map(([category, days]) => ({
      tenantId: tx.tenantId,
      category,
      days,
    }));
    await tx.repository(RetentionPeriodEntity).upsert(rows, ['tenantId', 'category']);
  }

  async insertDisposal(tx: Transaction, disposal: DisposalEntity): Promise<void> {
    await tx.repository(DisposalEntity).insert(disposal);
  }

  pageOfDisposals(tx: Transaction, query: PageQuery): Promise<Page<DisposalEntity>> {
    return newestFirst(tx.repository(DisposalEntity), query);
  }
}
