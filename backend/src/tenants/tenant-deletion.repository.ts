import { Injectable } from '@nestjs/common';
import { IsNull } from 'typeorm';
import type { Transaction } from '../platform/database/transaction.js';
import { JobEntity } from '../platform/queue/job.entity.js';

@Injectable()
export class TenantDeletionRepository {
  async hasRecordUnderHold(tx: Transaction): Promise<boolean> {
    return (await tx.query('SELECT FROM citizens WHERE legal_hold IS NOT NULL LIMIT 1')).length > 0;
  }

  hasUnfinishedJobs(tx: Transaction, tenantId: string): Promise<boolean> {
    return tx.repository(JobEntity).existsBy({ tenantId, failedAt: IsNull() });
  }

  /** Deletes the tenant's rows from every table. Only the installation's context may do this. */
  async deleteEverything(tx: Transaction, tenantId: string): Promise<void> {
    await tx.query('SELECT delete_tenant($1)', [tenantId]);
  }
}
