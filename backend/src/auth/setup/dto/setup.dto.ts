import { LinkTokenField } from '../../dto/account-fields.js';
import { NewAccountDto } from '../../dto/new-account.dto.js';

export class SetupDto extends NewAccountDto {
  @LinkTokenField()
  token!: string;
}
