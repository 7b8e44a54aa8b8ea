import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { OperatorsService } from '../auth/index.js';
import { type Context, inTenant } from '../platform/access/context.js';
import { CacheService } from '../platform/cache/cache.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { defineJob, NotYet } from '../platform/queue/job.js';
import { JobsService } from '../platform/queue/jobs.service.js';
import { TenantsRepository } from '../platform/tenancy/tenants.repository.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import { TenantDeletionRepository } from './tenant-deletion.repository.js';
import { TENANT_DELETED } from './tenants.events.js';
import { hasLegalHold, NAME_MISMATCH } from './tenants.messages.js';

export const DELETE_TENANT = defineJob<{ tenantId: string }>('tenants.delete', 'heavy');

/** Removes everything that a municipality has stored, including its keys and its audit trail. */
@Injectable()
export class TenantDeletionService {
  constructor(
    private readonly audit: AuditService,
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly deletion: TenantDeletionRepository,
    private readonly jobs: JobsService,
    private readonly operators: OperatorsService,
    private readonly tenants: TenantsRepository,
  ) {}

  async request(ctx: Context, id: string, confirmName: string): Promise<void> {
    await this.operators.requireOperator(ctx);
    const isHeld = await this.database.transaction(inTenant(ctx, id), (tx) =>
      this.deletion.hasRecordUnderHold(tx),
    );
    await this.database.transaction(ctx, async (tx) => {
      const { name } = await this.tenants.lockMunicipality(tx, id);
      if (confirmName.trim() !== name) throw invalidField('confirmName', NAME_MISMATCH);
      if (isHeld) throw hasLegalHold();
      await this.begin(tx, id, name);
    });
  }

  /** Deletes a municipality again after a restore, if the backup holds it. */
  async repeat(tx: Transaction, id: string): Promise<void> {
    const [tenant] = await this.tenants.findByIds(tx, [id]);
    if (tenant && tenant.status !== 'deleting') await this.begin(tx, id, tenant.name);
  }

  async delete(ctx: Context, tenantId: string): Promise<void> {
    await this.database.transaction(ctx, async (tx) => {
      // An import that is still running would commit its records after the tenant had gone.
      if (await this.deletion.hasUnfinishedJobs(tx, tenantId))
        throw new NotYet('The tenant still has jobs to finish');
      await this.deletion.deleteEverything(tx, tenantId);
    });
    await this.cache.forgetTenant(inTenant(ctx, tenantId));
  }

  private async begin(tx: Transaction, id: string, name: string): Promise<void> {
    await this.tenants.update(tx, id, { status: 'deleting' });
    await this.audit.record(tx, TENANT_DELETED, { subjectId: id, details: { name } });
    await this.jobs.enqueue(tx, DELETE_TENANT, { tenantId: id });
  }
}
