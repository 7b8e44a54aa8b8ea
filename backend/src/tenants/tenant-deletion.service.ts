import { Injectable } from '@nestjs/common';
import { AuditService, defineEvent } from '../audit/index.js';
import { type Context, inTenant } from '../platform/access/context.js';
import { CacheService } from '../platform/cache/cache.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { Problem } from '../platform/http/problem.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import { defineJob, NotYet } from '../platform/queue/job.js';
import { JobsService } from '../platform/queue/jobs.service.js';
import { TenantEntity } from '../platform/tenancy/tenant.entity.js';
import { lockTenant } from './tenants.service.js';

const TENANT_DELETED = defineEvent(
  'tenant.deleted',
  'privacy',
  'bir belediyeyi sildi',
  'deleted a municipality',
);
const DELETE_TENANT = defineJob<{ tenantId: string }>('tenants.delete', 'heavy');

/** Removes all that a municipality has stored, its keys and its audit trail too. */
@Injectable()
export class TenantDeletionService {
  constructor(
    private readonly audit: AuditService,
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly jobs: JobsService,
  ) {
    jobs.handle(DELETE_TENANT, { run: (ctx, { tenantId }) => this.delete(ctx, tenantId) });
  }

  async request(ctx: Context, id: string, confirmName: string): Promise<void> {
    const held = await this.database.query(
      inTenant(ctx, id),
      'SELECT FROM citizens WHERE legal_hold IS NOT NULL LIMIT 1',
    );
    await this.database.transaction(ctx, async (tx) => {
      const { name } = await lockTenant(tx, id);
      if (confirmName.trim() !== name) {
        throw invalidField('confirmName', {
          tr: 'Belediyenin adıyla aynı olmalıdır',
          en: 'Must be the municipality’s name',
        });
      }
      if (held.length > 0) {
        throw new Problem(409, 'legal_hold', {
          tr: 'Bu belediyede hukuki saklama altında kayıt var. Önce yöneticisi saklamayı kaldırmalıdır.',
          en: 'This municipality has a record under legal hold. Its admin must lift the hold first.',
        });
      }
      await tx.repository(TenantEntity).update({ id }, { status: 'deleting' });
      await this.audit.record(tx, TENANT_DELETED, { subjectId: id, details: { name } });
      await this.jobs.enqueue(tx, DELETE_TENANT, { tenantId: id });
    });
  }

  private async delete(ctx: Context, tenantId: string): Promise<void> {
    // An import that is still running would commit its records after the tenant had gone.
    const working = await this.database.query(
      ctx,
      'SELECT FROM jobs WHERE tenant_id = $1 AND failed_at IS NULL LIMIT 1',
      [tenantId],
    );
    if (working.length > 0) throw new NotYet('The tenant still has jobs to finish');
    await this.database.query(ctx, 'SELECT delete_tenant($1)', [tenantId]);
    await this.cache.forgetTenant(inTenant(ctx, tenantId));
  }
}
