import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../platform/http/page.dto.js';
import { AI_MODES, type AiMode, TENANT_STATUSES } from '../../platform/tenancy/tenant.entity.js';

export class TenantDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ enum: TENANT_STATUSES }) status!: (typeof TENANT_STATUSES)[number];
  @ApiProperty({ enum: AI_MODES }) aiMode!: AiMode;
  @ApiProperty() requiresTotp!: boolean;
  @ApiProperty() createdAt!: Date;
}

export class TenantOverviewDto extends TenantDto {
  @ApiProperty() residents!: number;
  @ApiProperty() users!: number;
  @ApiProperty({ type: Date, nullable: true }) lastSignInAt!: Date | null;
}

export class TenantPageDto extends PageOf(TenantOverviewDto) {}
