import { STAFF_ROLES, type StaffRole } from '../../../platform/access/permissions.js';
import {
  BooleanField,
  EnumField,
  IgnoresUnknownFields,
  NameField,
} from '../../../platform/validation/index.js';
import { LABELS } from '../../auth.messages.js';
import { EmailField } from '../../dto/account-fields.js';
import { LimitRequestDto } from '../../limits/dto/limit.dto.js';

@IgnoresUnknownFields()
export class InviteUserDto extends LimitRequestDto {
  @NameField()
  name!: string;

  @EmailField()
  email!: string;

  @EnumField(STAFF_ROLES, { label: LABELS.role })
  role!: StaffRole;
}

export class UpdateUserDto extends LimitRequestDto {
  @EnumField(STAFF_ROLES, { label: LABELS.role, optional: true })
  role?: StaffRole;

  @BooleanField({ label: LABELS.active, optional: true })
  active?: boolean;

  @BooleanField({
    label: LABELS.revokeApiKeys,
    optional: true,
    description: 'Also revokes every API key that this user made',
  })
  revokeApiKeys?: boolean;
}
