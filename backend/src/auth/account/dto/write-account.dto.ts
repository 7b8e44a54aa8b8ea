import { type Language, LANGUAGES } from '@kutuk/locale/language';
import {
  EnumField,
  IgnoresUnknownFields,
  NameField,
  TextField,
  ZodField,
} from '../../../platform/validation/index.js';
import { LABELS } from '../../auth.messages.js';
import { MAX_PASSWORD_LENGTH, NewPasswordField } from '../../dto/account-fields.js';
import { type ListLayout, listLayoutSchema } from './list-layout.dto.js';

export class UpdateProfileDto {
  @NameField({ optional: true })
  name?: string;

  @EnumField(LANGUAGES, { label: LABELS.language, optional: true })
  language?: Language;

  @ZodField(listLayoutSchema, { label: LABELS.listLayout, optional: true })
  listLayout?: ListLayout;
}

@IgnoresUnknownFields()
export class ChangePasswordDto {
  @TextField({ label: LABELS.currentPassword, maxLength: MAX_PASSWORD_LENGTH })
  currentPassword!: string;

  @NewPasswordField(LABELS.newPassword)
  newPassword!: string;
}
