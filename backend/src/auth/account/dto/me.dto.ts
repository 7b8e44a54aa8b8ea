import { type Language, LANGUAGES } from '@kutuk/locale/language';
import { ApiProperty } from '@nestjs/swagger';
import { type Permission, PERMISSIONS, type Role, ROLES } from '../../../platform/access/permissions.js';
import { describeZodSchema } from '../../../platform/http/openapi-schemas.js';
import { AI_MODES, type AiMode } from '../../../platform/tenancy/tenant.entity.js';
import { LimitDto } from '../../limits/dto/limit.dto.js';
import { type ListLayout, listLayoutSchema } from './list-layout.dto.js';

class OwnUserDto extends LimitDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty() email!: string;
  @ApiProperty({ enum: ROLES }) role!: Role;
  @ApiProperty({ enum: LANGUAGES }) language!: Language;
  @ApiProperty() hasPassword!: boolean;
  @ApiProperty() totpEnabled!: boolean;
  @ApiProperty() recoveryCodesLeft!: number;
  @ApiProperty({ ...describeZodSchema(listLayoutSchema), required: false }) listLayout?: ListLayout;
}

class OwnTenantDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ enum: AI_MODES }) aiMode!: AiMode;
  @ApiProperty() requiresTotp!: boolean;
}

export class MeDto {
  @ApiProperty() user!: OwnUserDto;
  @ApiProperty({ type: OwnTenantDto, nullable: true, description: 'Null for an operator' })
  tenant!: OwnTenantDto | null;
  @ApiProperty({ enum: PERMISSIONS, isArray: true }) permissions!: Permission[];
  @ApiProperty() mustEnrolTotp!: boolean;
}
