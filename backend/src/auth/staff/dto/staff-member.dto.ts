import { ApiProperty } from '@nestjs/swagger';
import { type Role, ROLES } from '../../../platform/access/permissions.js';
import { PageOf } from '../../../platform/http/page.dto.js';
import { LimitDto } from '../../limits/dto/limit.dto.js';

export class StaffMemberDto extends LimitDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty() email!: string;
  @ApiProperty({ enum: ROLES }) role!: Role;
  @ApiProperty() active!: boolean;
  @ApiProperty({ description: 'Has neither chosen a password nor signed in yet' }) invited!: boolean;
  @ApiProperty() totpEnabled!: boolean;
  @ApiProperty({ type: Date, nullable: true }) lastSignInAt!: Date | null;
}

export class StaffPageDto extends PageOf(StaffMemberDto) {}
