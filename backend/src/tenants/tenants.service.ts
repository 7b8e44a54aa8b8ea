import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { AuditChainService, AuditService } from '../audit/index.js';
import { OperatorsService, SetupService, UsersRepository, UsersService } from '../auth/index.js';
import { TalliesService } from '../citizens/index.js';
import { CreditsService } from '../credits/index.js';
import { type Context, inTenant, systemContext } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import type { AiMode, TenantEntity } from '../platform/tenancy/tenant.entity.js';
import { TenantsRepository } from '../platform/tenancy/tenants.repository.js';
import type { TenantOverviewDto } from './dto/tenant.dto.js';
import type {
  CreateTenantDto,
  SetUpMunicipalityDto,
  UpdateSettingsDto,
  UpdateTenantDto,
} from './dto/write-tenant.dto.js';
import { TENANT_CREATED, TENANT_UPDATED } from './tenants.events.js';

@Injectable()
export class TenantsService implements OnApplicationBootstrap {
  constructor(
    private readonly audit: AuditService,
    private readonly chain: AuditChainService,
    private readonly credits: CreditsService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly operators: OperatorsService,
    private readonly setup: SetupService,
    private readonly tallies: TalliesService,
    private readonly tenants: TenantsRepository,
    private readonly users: UsersService,
    private readonly usersRepository: UsersRepository,
  ) {}

  /** Creates the installation's own tenant at the first start. */
  onApplicationBootstrap(): Promise<void> {
    return this.database.transaction(systemContext(), async (tx) => {
      await tx.lock('found');
      if (!(await this.tenants.exists(tx, tx.tenantId))) await this.initialise(tx, 'Kütük', 'off');
    });
  }

  async create(ctx: Context, tenant: CreateTenantDto): Promise<TenantEntity> {
    await this.operators.requireOperator(ctx);
    return this.insert(ctx, tenant);
  }

  setUp(ctx: Context, { token, ...tenant }: SetUpMunicipalityDto): Promise<TenantEntity> {
    return this.setup.redeemLink(ctx, token, () => this.insert(ctx, tenant));
  }

  async list(ctx: Context, query: PageQuery): Promise<Page<TenantOverviewDto>> {
    const page = await this.database.transaction(ctx, (tx) => this.tenants.pageOfMunicipalities(tx, query));
    const items: TenantOverviewDto[] = [];
    for (const tenant of page.items) items.push(await this.overview(ctx, tenant));
    return { ...page, items };
  }

  /** The event goes into the municipality's own trail, also when an operator makes the change. */
  async update(ctx: Context, id: string, edit: UpdateTenantDto | UpdateSettingsDto): Promise<TenantEntity> {
    if ('status' in edit && edit.status) await this.operators.requireOperator(ctx);
    return this.database.transaction(inTenant(ctx, id), async (tx) => {
      const tenant = await this.tenants.lockMunicipality(tx, id);
      const changed = Object.entries(edit).filter(
        ([field, value]) => tenant[field as keyof TenantEntity] !== value,
      );
      if (changed.length === 0) return tenant;
      const fields = changed.map(([field]) => field as keyof TenantEntity);
      const before = Object.fromEntries(fields.map((field) => [field, tenant[field]]));
      await this.tenants.update(tx, id, { ...edit });
      await this.audit.record(tx, TENANT_UPDATED, {
        facts: { fields },
        details: { before, after: Object.fromEntries(changed) },
      });
      return { ...tenant, ...edit };
    });
  }

  private insert(ctx: Context, { name, aiMode, credits, admin }: CreateTenantDto): Promise<TenantEntity> {
    return this.database.transaction(inTenant(ctx, newId()), async (tx) => {
      await this.initialise(tx, name, aiMode);
      await this.audit.record(tx, TENANT_CREATED, { facts: { aiMode, credits } });
      await this.users.create(tx, { ...admin, role: 'admin' });
      await this.credits.openAccount(tx, credits);
      return this.tenants.lockMunicipality(tx, tx.tenantId);
    });
  }

  /** Creates the tenant’s row, its keys and its empty audit chain. */
  private async initialise(tx: Transaction, name: string, aiMode: AiMode): Promise<void> {
    await this.tenants.insert(tx, name, aiMode);
    await this.keyring.createKeys(tx);
    await this.chain.begin(tx);
  }

  private overview(ctx: Context, tenant: TenantEntity): Promise<TenantOverviewDto> {
    return this.database.transaction(inTenant(ctx, tenant.id), async (tx) => {
      const staff = await this.usersRepository.activity(tx);
      return { ...tenant, ...staff, residents: await this.tallies.total(tx) };
    });
  }
}
