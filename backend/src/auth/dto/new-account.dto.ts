import { IgnoresUnknownFields, NameField } from '../../platform/validation/index.js';
import { EmailField, NewPasswordField } from './account-fields.js';

@IgnoresUnknownFields()
export class NewAccountDto {
  @NameField()
  name!: string;

  @EmailField()
  email!: string;

  @NewPasswordField()
  password!: string;
}
