import { ApiProperty } from '@nestjs/swagger';
import { IgnoresUnknownFields, TextField } from '../../../platform/validation/index.js';
import { LABELS } from '../../auth.messages.js';
import { MAX_CODE_LENGTH } from '../../dto/account-fields.js';

@IgnoresUnknownFields()
export class TotpCodeDto {
  @TextField({ label: LABELS.code, maxLength: MAX_CODE_LENGTH })
  code!: string;
}

export class TotpEnrolmentDto {
  @ApiProperty() secret!: string;
  @ApiProperty() uri!: string;
  @ApiProperty({ description: 'A PNG, as a data URL' }) qrCode!: string;
}

export class RecoveryCodesDto {
  @ApiProperty({ type: [String] }) recoveryCodes!: string[];
}
