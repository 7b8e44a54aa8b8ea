import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx, Public } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { PageQueryDto } from '../platform/http/page.dto.js';
import { Id, NoReply, Reply } from '../platform/http/route.decorators.js';
import { TenantDto, TenantPageDto } from './dto/tenant.dto.js';
import {
  CreateTenantDto,
  DeleteTenantDto,
  SetUpMunicipalityDto,
  UpdateSettingsDto,
  UpdateTenantDto,
} from './dto/write-tenant.dto.js';
import { TenantDeletionService } from './tenant-deletion.service.js';
import { TenantsService } from './tenants.service.js';

@Controller()
export class TenantsController {
  constructor(
    private readonly deletion: TenantDeletionService,
    private readonly tenants: TenantsService,
  ) {}

  @Get('tenants')
  @ApiOperation({ summary: 'List the municipalities, with their counts of residents and users' })
  @Allow('installation:manage')
  @Reply(TenantPageDto)
  listTenants(@Ctx() ctx: Context, @Query() query: PageQueryDto): Promise<TenantPageDto> {
    return this.tenants.list(ctx, query);
  }

  @Post('tenants')
  @ApiOperation({ summary: 'Create a municipality and its first admin' })
  @Allow('installation:manage')
  @Reply(TenantDto, 201)
  createTenant(@Ctx() ctx: Context, @Body() tenant: CreateTenantDto): Promise<TenantDto> {
    return this.tenants.create(ctx, tenant);
  }

  @Post('setup/municipality')
  @ApiOperation({
    summary: 'Create the only municipality and its admin through the setup link, with no operator',
  })
  @Public()
  @Reply(TenantDto, 201)
  setUpMunicipality(@Ctx() ctx: Context, @Body() tenant: SetUpMunicipalityDto): Promise<TenantDto> {
    return this.tenants.setUp(ctx, tenant);
  }

  @Patch('tenants/:id')
  @ApiOperation({ summary: 'Rename, suspend or resume a municipality' })
  @Allow('installation:manage')
  @Reply(TenantDto)
  updateTenant(@Ctx() ctx: Context, @Id() id: string, @Body() edit: UpdateTenantDto): Promise<TenantDto> {
    return this.tenants.update(ctx, id, edit);
  }

  @Delete('tenants/:id')
  @ApiOperation({ summary: 'Delete a municipality and everything that it has stored' })
  @Allow('installation:manage')
  @NoReply(202)
  deleteTenant(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() { confirmName }: DeleteTenantDto,
  ): Promise<void> {
    return this.deletion.request(ctx, id, confirmName);
  }

  @Patch('settings')
  @ApiOperation({ summary: 'Change your municipality’s settings' })
  @Allow('staff:manage')
  @Reply(TenantDto)
  updateSettings(@Ctx() ctx: Context, @Body() edit: UpdateSettingsDto): Promise<TenantDto> {
    return this.tenants.update(ctx, ctx.tenantId, edit);
  }
}
