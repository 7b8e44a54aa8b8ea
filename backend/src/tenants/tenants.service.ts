import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Equal, Not } from 'typeorm';
import { AuditChainService, AuditService, defineEvent } from '../audit/index.js';
import { UsersService } from '../auth/index.js';
import { TalliesService } from '../citizens/index.js';
import { CreditsService } from '../credits/index.js';
import { type Context, INSTALLATION_TENANT, inTenant, systemContext } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newestFirst } from '../platform/database/newest-first.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import { found } from '../platform/http/problem.js';
import { type AiMode, TenantEntity } from '../platform/tenancy/tenant.entity.js';
import type { NewTenant, OperatorEdit, SettingsEdit, TenantOverview } from './tenant.schemas.js';

const TENANT_CREATED = defineEvent(
  'tenant.created',
  'settings',
  'belediyeyi oluşturdu',
  'created the municipality',
);
const TENANT_UPDATED = defineEvent(
  'tenant.updated',
  'settings',
  'belediye ayarlarını değiştirdi',
  'changed the municipality’s settings',
);

/** Locks a municipality that is not being deleted. The installation itself is none. */
export async function lockTenant(tx: Transaction, id: string): Promise<TenantEntity> {
  const where = { id, status: Not(Equal('deleting' as const)) };
  const tenant = await tx.repository(TenantEntity).findOne({ where, lock: { mode: 'for_no_key_update' } });
  return found(id === INSTALLATION_TENANT ? null : tenant);
}

@Injectable()
export class TenantsService implements OnApplicationBootstrap {
  constructor(
    private readonly audit: AuditService,
    private readonly chain: AuditChainService,
    private readonly credits: CreditsService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly tallies: TalliesService,
    private readonly users: UsersService,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    return this.database.transaction(systemContext(), async (tx) => {
      await tx.lock('found');
      if (!(await tx.repository(TenantEntity).existsBy({ id: tx.tenantId })))
        await this.found(tx, 'Kütük', 'off');
    });
  }

  create(ctx: Context, { name, aiMode, credits, admin }: NewTenant): Promise<TenantEntity> {
    return this.database.transaction(inTenant(ctx, newId()), async (tx) => {
      await this.found(tx, name, aiMode);
      await this.audit.record(tx, TENANT_CREATED, { facts: { aiMode, credits } });
      await this.users.create(tx, { ...admin, role: 'admin' });
      await this.credits.openAccount(tx, credits);
      return lockTenant(tx, tx.tenantId);
    });
  }

  async list(ctx: Context, query: PageQuery): Promise<Page<TenantOverview>> {
    const page = await this.database.transaction(ctx, (tx) =>
      newestFirst(tx.repository(TenantEntity), query, { id: Not(INSTALLATION_TENANT) }),
    );
    const items: TenantOverview[] = [];
    for (const tenant of page.items) items.push(await this.overview(ctx, tenant));
    return { ...page, items };
  }

  /** The event goes into the municipality's own trail, also when an operator makes the change. */
  update(ctx: Context, id: string, edit: OperatorEdit | SettingsEdit): Promise<TenantEntity> {
    return this.database.transaction(inTenant(ctx, id), async (tx) => {
      const tenant = await lockTenant(tx, id);
      const changed = Object.entries(edit).filter(
        ([field, value]) => tenant[field as keyof TenantEntity] !== value,
      );
      if (changed.length === 0) return tenant;
      const fields = changed.map(([field]) => field as keyof TenantEntity);
      const before = Object.fromEntries(fields.map((field) => [field, tenant[field]]));
      await tx.repository(TenantEntity).update({ id }, edit);
      await this.audit.record(tx, TENANT_UPDATED, {
        facts: { fields },
        details: { before, after: Object.fromEntries(changed) },
      });
      return { ...tenant, ...edit };
    });
  }

  private async found(tx: Transaction, name: string, aiMode: AiMode): Promise<void> {
    await tx.repository(TenantEntity).insert({ id: tx.tenantId, name, aiMode });
    await this.keyring.createKeys(tx);
    await this.chain.begin(tx);
  }

  private overview(ctx: Context, tenant: TenantEntity): Promise<TenantOverview> {
    return this.database.transaction(inTenant(ctx, tenant.id), async (tx) => {
      const staff = await tx.queryOne<Pick<TenantOverview, 'users' | 'lastSignInAt'>>(
        'SELECT count(*) FILTER (WHERE active) AS users, max(last_sign_in_at) AS "lastSignInAt" FROM users',
      );
      return { ...tenant, ...staff, residents: await this.tallies.total(tx) };
    });
  }
}
