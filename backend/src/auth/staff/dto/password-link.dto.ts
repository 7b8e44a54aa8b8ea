import { ApiProperty } from '@nestjs/swagger';
import { BooleanField, IgnoresUnknownFields } from '../../../platform/validation/index.js';
import { LABELS } from '../../auth.messages.js';
import { LinkTokenField, NewPasswordField } from '../../dto/account-fields.js';
import { StaffMemberDto } from './staff-member.dto.js';

const MAIL_OUTCOMES = ['sent', 'failed', 'off'] as const;

@IgnoresUnknownFields()
export class IssueResetLinkDto {
  @BooleanField({ label: LABELS.clearTotp, default: false })
  clearTotp!: boolean;
}

@IgnoresUnknownFields()
export class InspectLinkDto {
  @LinkTokenField()
  token!: string;
}

export class RedeemLinkDto extends InspectLinkDto {
  @NewPasswordField()
  password!: string;
}

export class IssuedLinkDto {
  @ApiProperty() user!: StaffMemberDto;
  @ApiProperty() link!: string;
  @ApiProperty() expiresAt!: Date;
  @ApiProperty({ enum: MAIL_OUTCOMES }) mail!: (typeof MAIL_OUTCOMES)[number];
}

export class LinkHolderDto {
  @ApiProperty() name!: string;
  @ApiProperty() email!: string;
  @ApiProperty() tenantName!: string;
}
