import { LinkTokenField, NewAccountDto } from '../../auth/index.js';
import { AI_MODES, type AiMode } from '../../platform/tenancy/tenant.entity.js';
import {
  BooleanField,
  EnumField,
  IgnoresUnknownFields,
  IntegerField,
  NameField,
  NestedField,
  TextField,
} from '../../platform/validation/index.js';
import { LABELS } from '../tenants.messages.js';

const SETTABLE_STATUSES = ['active', 'suspended'] as const;

@IgnoresUnknownFields()
export class CreateTenantDto {
  @NameField({ label: LABELS.name })
  name!: string;

  @IntegerField({ label: LABELS.credits, min: 0, max: 1_000_000_000, default: 0 })
  credits!: number;

  @EnumField(AI_MODES, { label: LABELS.aiMode, default: 'private' })
  aiMode!: AiMode;

  @NestedField(NewAccountDto, { label: LABELS.admin })
  admin!: NewAccountDto;
}

@IgnoresUnknownFields(false)
export class SetUpMunicipalityDto extends CreateTenantDto {
  @LinkTokenField()
  token!: string;
}

/** What an operator may change. */
export class UpdateTenantDto {
  @NameField({ label: LABELS.name, optional: true })
  name?: string;

  @EnumField(SETTABLE_STATUSES, { label: LABELS.status, optional: true })
  status?: (typeof SETTABLE_STATUSES)[number];
}

/** What the municipality's own admin may change. */
export class UpdateSettingsDto {
  @NameField({ label: LABELS.name, optional: true })
  name?: string;

  @EnumField(AI_MODES, { label: LABELS.aiMode, optional: true })
  aiMode?: AiMode;

  @BooleanField({ label: LABELS.requiresTotp, optional: true })
  requiresTotp?: boolean;
}

@IgnoresUnknownFields()
export class DeleteTenantDto {
  @TextField({ label: LABELS.name, maxLength: 200, description: 'The municipality’s name, typed again' })
  confirmName!: string;
}
