import { ApiProperty } from '@nestjs/swagger';
import { LinkTokenField } from '../../dto/account-fields.js';

export class MasterKeyRequestDto {
  @LinkTokenField()
  token!: string;
}

export class MasterKeyDto {
  @ApiProperty({ type: String, nullable: true, description: 'Null when the operator gave it in MASTER_KEY' })
  key!: string | null;

  @ApiProperty() fingerprint!: string;
}
