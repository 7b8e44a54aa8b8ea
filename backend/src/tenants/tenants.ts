import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Equal, Not } from 'typeorm';
import { AuditChain } from '../audit/audit-chain.js';
import { Audit } from '../audit/audit.js';
import { defineEvent } from '../audit/event-type.js';
import { Users } from '../auth/users.js';
import { Tallies } from '../citizens/statistics/tallies.js';
import { Credits } from '../credits/credits.js';
import { type Context, INSTALLATION_TENANT, inTenant, systemContext } from '../platform/access/context.js';
import { Keyring } from '../platform/crypto/keyring.js';
import { Database } from '../platform/database/database.js';
import { newestFirst } from '../platform/database/newest-first.js';
import { newId } from '../platform/database/tenant-row.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import { found } from '../platform/http/problem.js';
import { type AiMode, Tenant } from '../platform/tenancy/tenant.entity.js';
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
export async function lockTenant(tx: Transaction, id: string): Promise<Tenant> {
  const where = { id, status: Not(Equal('deleting' as const)) };
  const tenant = await tx.repository(Tenant).findOne({ where, lock: { mode: 'for_no_key_update' } });
  return found(id === INSTALLATION_TENANT ? null : tenant);
}

@Injectable()
export class Tenants implements OnApplicationBootstrap {
  constructor(
    private readonly audit: Audit,
    private readonly chain: AuditChain,
    private readonly credits: Credits,
    private readonly database: Database,
    private readonly keyring: Keyring,
    private readonly tallies: Tallies,
    private readonly users: Users,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    return this.database.transaction(systemContext(), async (tx) => {
      await tx.lock('found');
      if (!(await tx.repository(Tenant).existsBy({ id: tx.tenantId }))) await this.found(tx, 'Kütük', 'off');
    });
  }

  create(ctx: Context, { name, aiMode, credits, admin }: NewTenant): Promise<Tenant> {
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
      newestFirst(tx.repository(Tenant), query, { id: Not(INSTALLATION_TENANT) }),
    );
    const items: TenantOverview[] = [];
    for (const tenant of page.items) items.push(await this.overview(ctx, tenant));
    return { ...page, items };
  }

  /** The event goes into the municipality's own trail, also when an operator makes the change. */
  update(ctx: Context, id: string, edit: OperatorEdit | SettingsEdit): Promise<Tenant> {
    return this.database.transaction(inTenant(ctx, id), async (tx) => {
      const tenant = await lockTenant(tx, id);
      const changed = Object.entries(edit).filter(
        ([field, value]) => tenant[field as keyof Tenant] !== value,
      );
      if (changed.length === 0) return tenant;
      const fields = changed.map(([field]) => field as keyof Tenant);
      const before = Object.fromEntries(fields.map((field) => [field, tenant[field]]));
      await tx.repository(Tenant).update({ id }, edit);
      await this.audit.record(tx, TENANT_UPDATED, {
        facts: { fields },
        details: { before, after: Object.fromEntries(changed) },
      });
      return { ...tenant, ...edit };
    });
  }

  private async found(tx: Transaction, name: string, aiMode: AiMode): Promise<void> {
    await tx.repository(Tenant).insert({ id: tx.tenantId, name, aiMode });
    await this.keyring.createKeys(tx);
    await this.chain.begin(tx);
  }

  private overview(ctx: Context, tenant: Tenant): Promise<TenantOverview> {
    return this.database.transaction(inTenant(ctx, tenant.id), async (tx) => {
      const staff = await tx.queryOne<Pick<TenantOverview, 'users' | 'lastSignInAt'>>(
        'SELECT count(*) FILTER (WHERE active) AS users, max(last_sign_in_at) AS "lastSignInAt" FROM users',
      );
      return { ...tenant, ...staff, residents: await this.tallies.total(tx) };
    });
  }
}
