import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema, pageSchema } from '../platform/http/paging.js';
import { Id, NoReply, Reply } from '../platform/http/route.decorators.js';
import type { TenantEntity } from '../platform/tenancy/tenant.entity.js';
import { TenantDeletionService } from './tenant-deletion.service.js';
import {
  deletionSchema,
  type NewTenant,
  newTenantSchema,
  type OperatorEdit,
  operatorEditSchema,
  type SettingsEdit,
  settingsEditSchema,
  type TenantOverview,
  tenantOverviewSchema,
  tenantSchema,
} from './tenant.schemas.js';
import { TenantsService } from './tenants.service.js';

@Controller()
export class TenantsController {
  constructor(
    private readonly deletion: TenantDeletionService,
    private readonly tenants: TenantsService,
  ) {}

  @Get('tenants')
  @Allow('installation:manage')
  @Reply(pageSchema(tenantOverviewSchema))
  listTenants(
    @Ctx() ctx: Context,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<TenantOverview>> {
    return this.tenants.list(ctx, query);
  }

  @Post('tenants')
  @Allow('installation:manage')
  @Reply(tenantSchema, 201)
  createTenant(
    @Ctx() ctx: Context,
    @Body({ schema: newTenantSchema }) tenant: NewTenant,
  ): Promise<TenantEntity> {
    return this.tenants.create(ctx, tenant);
  }

  @Patch('tenants/:id')
  @Allow('installation:manage')
  @Reply(tenantSchema)
  updateTenant(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: operatorEditSchema }) edit: OperatorEdit,
  ): Promise<TenantEntity> {
    return this.tenants.update(ctx, id, edit);
  }

  @Delete('tenants/:id')
  @Allow('installation:manage')
  @NoReply(202)
  deleteTenant(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: deletionSchema }) { confirmName }: { confirmName: string },
  ): Promise<void> {
    return this.deletion.request(ctx, id, confirmName);
  }

  @Patch('settings')
  @Allow('staff:manage')
  @Reply(tenantSchema)
  updateSettings(
    @Ctx() ctx: Context,
    @Body({ schema: settingsEditSchema }) edit: SettingsEdit,
  ): Promise<TenantEntity> {
    return this.tenants.update(ctx, ctx.tenantId, edit);
  }
}
