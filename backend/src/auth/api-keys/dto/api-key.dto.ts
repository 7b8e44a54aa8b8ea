import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../../platform/http/page.dto.js';
import { LimitDto } from '../../limits/dto/limit.dto.js';
import { type Scope, SCOPES } from '../scopes.js';

class ApiKeyCreatorDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
}

export class ApiKeyDto extends LimitDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ enum: SCOPES, enumName: 'ApiKeyScope', isArray: true }) scopes!: Scope[];
  @ApiProperty() expiresAt!: Date;
  @ApiProperty({ type: Date, nullable: true }) lastUsedAt!: Date | null;
  @ApiProperty() createdAt!: Date;
  @ApiProperty({ type: ApiKeyCreatorDto, nullable: true }) createdBy!: ApiKeyCreatorDto | null;
}

export class ApiKeyPageDto extends PageOf(ApiKeyDto) {}

export class IssuedApiKeyDto extends ApiKeyDto {
  @ApiProperty({ description: 'Shown this once' }) key!: string;
}
