import { ApiProperty } from '@nestjs/swagger';
import { IgnoresUnknownFields, TextField } from '../../../platform/validation/index.js';
import { LABELS } from '../../auth.messages.js';
import { EmailTextField, MAX_CODE_LENGTH, MAX_PASSWORD_LENGTH } from '../../dto/account-fields.js';

@IgnoresUnknownFields()
export class CredentialsDto {
  @EmailTextField()
  email!: string;

  @TextField({ label: LABELS.password, maxLength: MAX_PASSWORD_LENGTH })
  password!: string;

  @TextField({
    label: LABELS.code,
    maxLength: MAX_CODE_LENGTH,
    optional: true,
    description: 'A code from the app, or a recovery code',
  })
  totp?: string;
}

export class AccessTokenDto {
  @ApiProperty() accessToken!: string;
  @ApiProperty() expiresIn!: number;
}

export class SignInMethodsDto {
  @ApiProperty() singleSignOn!: boolean;
  @ApiProperty() needsSetup!: boolean;
}
